from cohorte.cli import main

main()
