# Temporal's dynamic configuration. The file must be there, and Hotpass needs nothing set in it.
{}
