"""The steps that setup.py adds to setuptools."""
