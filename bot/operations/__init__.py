"""What the operator does and sees: doctor, backups, health, locks and permissions."""
