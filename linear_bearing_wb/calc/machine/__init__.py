"""The whole machine: how far the tool is from where it should be on the work, through every axis between them."""
