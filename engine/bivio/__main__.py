import sys

from bivio.cli import main

sys.exit(main())
