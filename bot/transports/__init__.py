"""Each transport translates between one platform and the neutral messages. It decides nothing."""
