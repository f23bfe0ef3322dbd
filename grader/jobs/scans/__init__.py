"""Reading scanned answer sheets into the ledger."""
