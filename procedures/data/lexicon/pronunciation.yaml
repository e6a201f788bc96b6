# `table` is the pronunciation that German course material prints. `de` and `en` are spellings that make a
# synthetic voice of that language say the same.
letters:
  A: {table: AL FAH, de: Alfa, en: Alpha}
  B: {table: BRA WO, de: Brahwo, en: Bravo}
  C: {table: TSCHAH LI, de: Tschahli, en: Charlie}
  D: {table: DEL TAH, de: Delta, en: Delta}
  E: {table: ECK O, de: Ecko, en: Echo}
  F: {table: FOX TROTT, de: Foxtrott, en: Fox-trot}
  G: {table: GOLF, de: Golf, en: Gawlf}
  H: {table: HO TELL, de: Hotell, en: Ho-tell}
  I: {table: IN DI AH, de: India, en: India}
  J: {table: JUH LI ETT, de: Juhli-ett, en: Juliet}
  K: {table: KI LO, de: Kilo, en: Keelo}
  L: {table: LI MAH, de: Liema, en: Lee-mah}
  M: {table: MEIK, de: Meik, en: Mike}
  N: {table: NO WEMM BER, de: November, en: November}
  O: {table: OSS KAR, de: Osskar, en: Oscar}
  P: {table: PA PAH, de: Papah, en: Papa}
  Q: {table: KI BECK, de: Ki-beck, en: Keh-beck}
  R: {table: RO MI O, de: Rohmi-o, en: Romeo}
  S: {table: SSI ER RAH, de: ßi-ärra, en: Sierra}
  T: {table: TANG GO, de: Tango, en: Tang-go}
  U: {table: JU NI FORM, de: Juhniform, en: Uniform}
  V: {table: WICK TAR, de: Wick-tar, en: Victor}
  W: {table: WISS KI, de: Wisski, en: Whiskey}
  X: {table: EX REH, de: Ex-reh, en: X-ray}
  Y: {table: JENG KI, de: Jengki, en: Yankee}
  Z: {table: SUH LUH, de: Suhlu, en: Zulu}

words:
  MAYDAY: {de: Mädeh, en: Mayday}
  RELAY: {de: Re-läh, en: rih-lay}
  PAN PAN: {de: Pann Pann, en: Pahn Pahn}
  SECURITE: {de: ßehküri-teh, en: Say-cure-ee-tay}
  SILENCE: {de: ßi-laanß, en: Seelonce}
  FINI: {de: Fi-nie, en: Feenee}
  DETRESSE: {de: Deh-tress, en: Day-tress}
  PRUDENCE: {de: Prü-daanß, en: Proodonce}
  THIS IS: {de: Diss iss}
  ALL STATIONS: {de: Ohlß tehschns}
  RECEIVED: {de: Ri-ßiewd}
  UTC: {de: U T C, en: U T C}
  MMSI: {de: M M S I, en: M M S I}
  DLRG: {de: D L R G}
  Motoryacht: {de: Motorjacht}
  Segelyacht: {de: Segeljacht}
