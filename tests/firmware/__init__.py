"""Tests on real firmware. They are collected only with --firmware."""
