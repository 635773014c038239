"""Tests of the scan's answer against the machine. What fails one is a doubt that names the parts and the remedy."""
