"""The claims of Kuo's paper, each computed when it is asked for."""
