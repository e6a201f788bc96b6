# Words that tell a call at sea from one inland, where no task names the rulebook.
telltale:
  # The side with more of these wins.
  sea: utc, mmsi, degrees, nautical, sailing, rescue, please, we, our, assistance
  inland: uhr, kilometer, km, revierzentrale, schleuse, kommen, ende, wir, hier, motoryacht
  # On a tie the language decides. THIS IS and ALL STATIONS are heard inland too, so they tell nothing.
  english: >-
    the, and, are, have, has, my, me, you, your, of, on, at, to, for, with, not, how, what, where, need, require, request, help,
    cancel, message, following, fire, engine, sinking, drifting, water, persons, miles, north, south, east, vessel, boat, tow
  german: >-
    der, die, das, den, dem, ein, eine, und, ist, sind, haben, ich, mein, meine, uns, sie, bei, auf, mit, von, zu, im, nicht, bitte,
    brauchen, benötigen, hilfe, feuer, kaputt, sinken, personen, bord, boot, schiff, motorboot, sportboot, segelboot, hausboot,
    motorschiff, segelyacht, rhein, mosel, donau
