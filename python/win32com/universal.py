"""pycatia's tests import the error from here."""

from pywintypes import com_error as com_error
