"""The workbench: the three jobs as local web pages, on the same code and templates as the command line."""
