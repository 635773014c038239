"""The rules that turn figures into findings. Each message gives the figure, the limit and a remedy."""
