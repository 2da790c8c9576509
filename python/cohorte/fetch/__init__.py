"""Downloads of public files. The only package that contacts the network, and only `cohorte fetch` imports it."""
