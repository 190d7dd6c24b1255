"""`python -m shipmdo` is the command `shipmdo`."""

from .app.main import main

if __name__ == "__main__":
    main()
