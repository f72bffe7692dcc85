"""Ask a Noether server from Python, Sage, SymPy and Jupyter.

There is one function for each kind of question, such as ``groebner_basis`` or ``galois_group``. Each takes text, or
the objects of Sage or SymPy, and its result holds objects of the same sort.
"""

from noether.client import Client as Client
from noether.client import batch as batch
from noether.client import connect as connect
from noether.errors import NoetherError as NoetherError
from noether.errors import NoetherWarning as NoetherWarning
from noether.kinds import *  # noqa: F403
from noether.question import Question as Question
from noether.result import Result as Result
