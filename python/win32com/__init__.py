"""Stands in for pywin32's `win32com`, and talks to macrohost in place of COM."""
