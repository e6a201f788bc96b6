# `table` is the pronunciation that German course material prints. `de` and `en` are spellings that make a
# synthetic voice of that language say the same.
letters:
  A: {table: AL FAH, de: Alfa, en: Alpha}
  B: {table: BRA WO, de: Brahwo, en: Bravo}
  C: {table: TSCHAH LI, de: Tschahli, en: Charlie}
  D: {table: DEL TAH, de: Delta, en: Delta}
  E: {table: ECK O, de: Ecko, en: Echo}
  F: {table: FOX TROTT, de: Foxtrott, en: Foxtrot}
  G: {table: GOLF, de: Golf, en: Golf}
  H: {table: HO TELL, de: Hotel, en: Hotel}
  I: {table: IN DI AH, de: Indi-a, en: India}
  J: {table: JUH LI ETT, de: Juhli-ett, en: Juliet}
  K: {table: KI LO, de: Kilo, en: Keelo}
  L: {table: LI MAH, de: Liema, en: Leema}
  M: {table: MEIK, de: Meik, en: Mike}
  N: {table: NO WEMM BER, de: November, en: November}
  O: {table: OSS KAR, de: Osskar, en: Oscar}
  P: {table: PA PAH, de: Papah, en: Papa}
  Q: {table: KI BECK, de: Kibeck, en: Kebeck}
  R: {table: RO MI O, de: Rohmi-o, en: Romeo}
  S: {table: SSI ER RAH, de: ßi-erra, en: Sierra}
  T: {table: TANG GO, de: Tango, en: Tango}
  U: {table: JU NI FORM, de: Juhniform, en: Uniform}
  V: {table: WICK TAR, de: Wicktar, en: Victor}
  W: {table: WISS KI, de: Wisski, en: Whiskey}
  X: {table: EX REH, de: Ex-reh, en: X-ray}
  Y: {table: JENG KI, de: Jengki, en: Yankee}
  Z: {table: SUH LUH, de: Suhlu, en: Zulu}

words:
  MAYDAY: {de: Mädeh, en: Mayday}
  RELAY: {de: Reläh, en: relay}
  PAN PAN: {de: Pann Pann, en: Pahn Pahn}
  SECURITE: {de: ßehküriteh, en: Say-cure-ee-tay}
  SILENCE: {de: ßilaanß, en: Seelonce}
  FINI: {de: Finieh, en: Feenee}
  DETRESSE: {de: Dehtreß, en: Daytress}
  PRUDENCE: {de: Prüdaanß, en: Proodonce}
  THIS IS: {de: Dis is}
  ALL STATIONS: {de: Ohl ßtehschens}
  RECEIVED: {de: Rißiewd}
  UTC: {de: U T C, en: U T C}
  MMSI: {de: M M S I, en: M M S I}
  DLRG: {de: D L R G}
  Motoryacht: {de: Motorjacht}
  Segelyacht: {de: Segeljacht}
