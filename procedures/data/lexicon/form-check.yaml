# Words that tell a call at sea from one inland, where no task names the rulebook. The side with more of them wins.
sea: utc, mmsi, degrees, nautical, sailing, rescue, please, we, our, assistance
inland: uhr, kilometer, km, revierzentrale, schleuse, kommen, ende, wir, hier, motoryacht
# Learners use these inland too, so they count for the sea only where no inland word is there.
mostly-sea: over, out
