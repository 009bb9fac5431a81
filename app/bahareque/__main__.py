import sys

from bahareque.cli import main

sys.exit(main())
