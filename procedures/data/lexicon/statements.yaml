# The words that show whom a statement is about, when it holds, and whether it is asked or offered.
# The words of negation are in requests.yaml, and what ends one particular situation is in situations.yaml.

# Single words, by their role. A wildcard matches no word of ordinary.yaml, so those are listed whole.
roles:
  # --- Clauses
  clause_openers: aber/sondern/weil/denn/dass/ob/während/obwohl/nachdem/deshalb/daher/but/because/whether/while/although/therefore
  determiners: >-
    der/die/das/den/dem/des/ein/eine/einen/einem/einer/eines/unser/unsere/unserem/unseren/unserer/unseres/mein/meine/meinem/meinen/meiner/meines/
    euer/eure/eurem/euren/dein/deine/ihre/ihrem/ihren/dieser/diese/dieses/vom/beim/nem/nen/ne/ner/the/a/an/our/my/your/their/this/that/another
  # These name nothing, beside negation's `light` and the `particles`.
  linking: >-
    aus/nach/eben/soeben/nun/dann/dort/drüben/steht/stehen/gerät/geraten/meldet/melden/scheint/droht/fängt/beginnt/macht/selbst/alles/nur/only/zur/wirklich/längst/vorhin/
    reports/reported/seems/appears/suffered/suffering/having/experiencing/then/over/ahead/nearby/itself/ourselves/all/out/safely/earlier/from/by/aboard/onboard
  copulas: ist/sind/bin/seid/bist/war/is/are/am/was/were
  having: habe/hab/haben/hat/habt/hast/have/has/had/got
  going: ging/fiel/went/fell/has
  places_after: im/in/am/auf/an/unter/bei/beim/vom/on/at/under/below/inside/aboard
  ship_parts: >-
    $engine/$rudder/bord/board/deck/*raum/maschinenraum/motorraum/ruderhaus/steuerhaus/kombüse/pantry/kajüte/kabine/salon/bilge/bug/heck/rumpf/vorschiff/achterschiff/mast/anker/ladung/tank/vorderen/hinteren/
    galley/cabin/saloon/room/compartment/hold/bow/stern/hull/cockpit/forepeak/anchor/cargo/forward/aft/main

  # --- Parties
  we: wir/ich/we/i/weve/ive/ill
  i: ich/mich/mir/i/me/myself
  us: uns/mir/mich/us/me
  own: wir/ich/uns/mir/mich/unser*/mein/meine/meinem/meinen/meiner/meines/eigene/eigenen/eigenes/we/i/us/me/our/ours/my/own/weve/ive
  you: sie/ihr/du/euch/ihnen/dir/you/u
  you_as_actor: sie/ihr/du/you/u
  # "Sie" may also be the casualty.
  plain_you: ihr/du/you/u
  your: euer/eure/eurem/euren/dein/deine/deinem/your
  please: bitte/please/pls
  anyone: jemand/wer/anyone/anybody/someone/somebody
  who: wer/who
  with_someone: bei
  as_one: als/as
  pronouns: er/sie/ihn/dort/dessen/deren/she/her/he/him/they/them/their/it/its/which
  relatives: der/die/das/that
  # After a ship, these open a description that tells it from one's own: "the boat we are towing".
  describing: der/die/das/dem/den/welche/welcher/welches/mit/that/which/we
  ships: "*dampfer/*frachter/*kutter/leichter/ketch/sloop/cruiser/*boot/*bootes/*boots/*boote/*schiff/*schiffes/*schiffs/*schiffe/schiffen/booten/*yacht/yachten/frachters/tankers/segler/kahn/kanu/kajak/jolle/jetski/floß/canoe/kayak/jetski/cutter/speedboat/ships/boats/vessels/yachts/barge/coaster/craft"
  other_ships: nachbar*/talfahrer/bergfahrer/talfahrers/bergfahrers/entgegenkommer/vordermann/hintermann/havarist/*gegner/kollisionspartner/neighbour/neighbours/neighbor/neighbors
  # What happens to these does not happen on board.
  ashore: >-
    haus/häuser/wohnhaus/gebäude/halle/lagerhalle/scheune/fabrik/auto/wald/wiese/sonne/pegel/house/building/warehouse/barn/factory/car/forest/sun
  burning: feuer/brand/brennt/flammen/fire/burning/flames
  shore: land/ufer/shore/ashore
  tenders: beiboots/beibootes/beiboot/beiboote/dingi/dinghy/tender/rettungsinsel/liferaft
  other_owners: friends/neighbours/neighbors
  standing: stand/standing
  their: their/deren
  watching: sehen/sehe/gesehen/beobacht*/gesichtet/zeuge*/see/saw/seen/observ*/witness*/sighted
  other: >-
    andere/anderer/anderes/anderen/anderem/fremde/fremder/fremdes/fremden/benachbart*/zweite/zweites/zweiten/entgegenkommend*/vorausfahrend*/vorbeifahrend*/unbekannt*/
    other/another/nearby/neighbouring/neighboring/second/oncoming/approaching/unknown/their
  indefinite: nem/nen/ne/ner/ein/eine/einen/einem/einer/eines/a/an/another/zwei/two/mehrere/several/some
  several: zwei/two/mehrere/several/schiffe/schiffen/boote/booten/ships/boats/vessels/yachts
  beside: vor/hinter/neben/gegenüber/ahead/astern/behind/beside/next/near/front/alongside/close/abeam
  # After a ship, these place it away from the speaker.
  nearby: nebenan/gegenüber/voraus/drüben/achteraus/querab/nearby/ahead/astern/opposite
  # A party after these is an object. So is one after a "no" or a verb of asking.
  object_after: >-
    mit/durch/gegen/wegen/für/hinter/neben/nach/trotz/vor/oberhalb/unterhalb/gegenüber/höhe/querab/ausweichen/überholen/past/beside/opposite/abeam/with/by/into/against/for/behind/near/after/to/avoid/avoiding/overtaking/hit/struck/rammed/
    retten/rescue/save
  # So is "die Fähre" after these, where it is only a landmark.
  landmark_after: bei/an/at
  of: von/of/from
  genitive: eines/des/einer/meiner/meines/unseres/unserer
  # A ship after these is where something happens.
  on_board: bord/board
  owner_after: auf/bei/beim/im/in/bord/board/on/aboard/onboard/of/von/vom/from
  people: >-
    person/personen/mann/männer/frau/frauen/mensch/menschen/kind/kinder/junge/mädchen/matrose/matrosen/matrosin/*mitglied/*mitglieder/mitsegler*/mitfahrer*/fahrgast/passagier*/gast/
    kollege/kollegin/freund/freundin/skipper*/schiffsführer*/kapitän/steuermann/bootsmann/decksmann/maschinist/jemand/sohn/tochter/leute/schwimmer*/paddler*/angler/besatzung/
    bowman/foredeckhand/navigator/instructor/boyfriend/girlfriend/fiancee/mitreisende*/*gast/*gäste/matrosin/steuerfrau/kameradin/kamerad/schwager/schwägerin/schwieger*/neffe/nichte/cousin*/kumpel/bekannte*/nephew/niece/uncle/aunt/grand*/bosun/vater/mutter/bruder/schwester/opa/oma/ehemann/ehefrau/partner*/lotse/koch/azubi/besitzer*/eigner*/verletzte/verletzter/patient/enkel*/papa/mama/vorschoter*/rudergänger*/onkel/tante/baby/
    man/men/woman/people/persons/crew/crewman/crewmember/member/sailor/child/boy/girl/someone/somebody/wife/husband/son/daughter/friend/mate/passenger/captain/guest/swimmer/
    helmsman/deckhand/father/mother/brother/sister/kid/lady/guy/diver/owner/casualty/everyone/everybody/cook/engineer/colleague/student/trainee
  animals: >-
    hund/hunde/hündin/bordhund/schiffshund/welpe/dackel/pudel/labrador/terrier/katze/bordkatze/kater/tier/tiere/haustier/papagei/pferd/kuh/schaf/reh/schwan/vogel/
    dog/dogs/puppy/cat/kitten/pet/animal/parrot/horse/cow/sheep/deer/bird/seal/dolphin
  gear: >-
    mast/anker/anchor/fender/eimer/beiboot/rettungsring/rettungsinsel/ausrüstung/handy/fahrrad/kiste/koffer/tasche/rucksack/mütze/kanister/paddel/bootshaken/gepäck/puppe/übungspuppe/
    bucket/dinghy/lifebuoy/liferaft/equipment/phone/bicycle/bike/box/bag/paddle/luggage/dummy

  # --- Time
  long_ago: gestern/vorgestern/damals/früher/neulich/yesterday/formerly/previously
  last: letzte/letzten/letztes/letzter/vorige/vorigen/voriges/last
  periods: woche/monat/jahr/saison/sommer/week/month/year/season/summer
  past: hatten/hatte/war/waren/gab/brannte/gebrannt/had/was/were
  events: explosion*/explodiert*/verpuffung/exploded/ausgebrochen/break/gekentert/capsized/knocked/gesunken/seen/sighted
  halting: stopped/gestoppt
  since: seit/seitdem/since
  still: noch/weiter/weiterhin/immer/trotzdem/still/keeps/continues/spreading/worse
  again: wieder/erneut/jetzt/nun/again/now
  # In a reply, these put off what is agreed to, take it back or make it a mere thought.
  hedging: >-
    vielleicht/eventuell/möglicherweise/angeblich/eigentlich/normalerweise/morgen/übermorgen/irgendwann/nächstes/wollten/durften/könnten/statt/anstatt/ungern/egal/
    gestrichen/abgesagt/storniert/ausgefallen/fällt/verboten/untersagt/erübrigt/vergessen/fürs/
    maybe/perhaps/possibly/might/normally/tomorrow/someday/wanted/instead/cancelled/forbidden/forget/doubt
  greeting: guten/moin/heute/this
  # What may stand in the clause of a dialogue's point without changing it, beside the words that name nothing.
  usual: >-
    ja/jawohl/verstanden/klar/okay/ok/ordnung/einverstanden/gut/gute/guten/prima/super/gern/gerne/natürlich/selbstverständlich/problem/sorge/roger/bestätig*/wiederhol*/passt/recht/
    morgen/tag/abend/heute/fahrt/reise/auskunft/info*/hinweis/meldung/schön*/vielen/herzlich*/achtung/vorsicht*/also/so/solange/lange/kurz/moment/augenblick/paar/minuten/bisschen/weile/
    erst/zuerst/zunächst/danach/anschließend/direkt/dicht/unmittelbar/umgehend/seit/ab/bis/wenn/sobald/bevor/hinter/hinten/vorne/vorn/dahinter/davor/draußen/außerhalb/drin/her/hin/dort/dorthin/weiter/
    bitte/bitten/möchte*/müssen/muss/müsst/sollen/können/kann/könnt/dürfen/darf/dürft/werde/würde/würden/wollen/will/lasse*/lass/schlage*/vorschlag*/vorgeschlagen/wünsch*/hätte*/wäre/wie/
    fahre/fahren/fahrt/fährt/gefahren/komme/kommen/kommt/gehe/gehen/geht/mache/machen/macht/gemacht/lege/legen/legt/laufe/laufen/bleibe*/bleibt/halte*/nehme*/steuer*/liege*/treffen/sehen/erledigt/
    ausfahr*/ausgefahren/auszufahren/auslauf*/raus/heraus/verlassen/weg/frei/leer/fertig/fest/festmach*/festzumachen/anleg*/anlauf*/einfahr*/warte/warten/wartet/erwarte*/
    schleuse/schleusen*/kammer*/*kammer/vorhafen/*wand/mauer/*seite/seiten/ufer/stunde/leichter/leichtern/steg/steiger/anleger/anlegestelle/nächst*/poller/signal/position/standort/stelle/platz/kurve/strecke/fluss/fahrwasser/abschnitt/richtung*/
    begegn*/passieren/passiere/passage/vorbei/berg/bergfahr*/folg*/weitere/weiterer/groß*/lang*/beladen*/tafel/blau*/gesetzt/setze*/schifffahrt/sperrung/behinderung*/verkehr/weiterfahr*/
    schick*/send*/bestell*/alarmier*/verständig*/ruf*/gerufen/angefordert/fordere/fordern/veranlass*/organisier*/informier*/unterwegs/losgeschickt/geschickt/bereit/verletzte*/matrose*/patient*/rettungswagen*/krankenwagen*/*arzt/hindernis*/fragen/weiteren/sonst/zurück/hilfe/höre/hören/verstehe*/
    bergfahrer/bergfahrt/blaue/blauer/bleiben/große/großer/halten/lassen/langsam/liegen/rufen/senden/schleusenkammer/vorsichtig/heard/receive/give/
    yes/sure/course/understood/copy/copied/wilco/affirmative/certainly/right/alright/fine/good/great/worries/ready/kindly/mind/like/want/ask/need/can/could/shall/should/must/ll/well/ill/
    as/requested/asked/told/suggested/instructed/roger/alongside/lie/lying/heave/hove/drop/lower/circle/idle/keep/watch/look/lookout/find/see/sight/spot/behind/close/closer/over/turning/back/for/till/today/evening/morning/afternoon/day/hello/hi/
    mittag/vormittag/nachmittag/früh/nacht/kurzem/hängt/klebt/sitzt/kümmer*/sorgen/besorg*/erlaubt/gestattet/genehmigt/möglich/liegeplatz/platz/vertäu*/einordnen/einreihen/anstellen/aufrücken/vorrücken/vorziehen/anfahren/ansteuern/erreichen/erreicht/nähern/aufstopp*/abstopp*/verzögern/treiben/kreisen/ankern/zeige*/gezeigt/akzeptiert/angenommen/abgemacht/mitgeteilt/gemeldet/freut/freuen/dankeschön/besten/lieben/bescheid/sichtweite/sicht/erkenn*/befindet/befinden/herrscht/verfügbar/benutzbar/nutzbar/dauer/ende/ca/
    ran/heran/rein/hinein/gehen/drüben/vorerst/solang/derweil/erstmal/erwartungsgemäß/wunschgemäß/angegeben*/genannt*/zugewiesen*/halben/halbe/stunden/uhr/heute/soeben/vollständig/uneingeschränkt/normal/regulär/aktuell*/derzeit*/gesamte*/ganze*/beide/richtung/tor/tore/grün/ampel/licht/einfahrt/anfahrt/weg/eilt/alarm*/benachrichtig*/angefunkt/anforder*/rückt/steht/stehen/stellen/hinterher/nachläufer/gefolge/schlepptau/
    läuft/schiebt/nähert/müssten/müsstet/beordert/entsandt/disponiert/ihrer/ihrem/eurer/bereitsteh*/show/turn/fortsetzen/geben/bescheid/zeichen/belegen/längsseits/durchfahren/ganz/minute/viertelstunde/meter/metern/etwa/ungefähr/circa/knapp/dahin/dafür/dazu/dabei/davon/daran/sofort/zügig/leider/kleinen/kleine/einstweilen/vorerst/inzwischen/wieder/komplett/durchgehend/abgesprochen/besprochen/vereinbart/gewünscht/angewiesen/anweisung/zuvor/vorher/vorgesehen*/stoppen/stoppe/drehen/drehe/beidrehen/aufgenommen/notiert/kapiert/jo/jep/jupp/moin/hallo/servus/tschüss/kollege/wache/dank/eben/mal/einfach/ruhig/beide/beiden/hinauf/herauf/nachfolgend*/abstand/bringen/übergeben/übernehmen/übernimmt/abholen/holt/eintreffen/trifft/vor/ort/begeben/fahrzeug*/
    are/there/here/thanks/thank/okay/yep/yeah/cheers/gladly/happy/glad/happily/stand/standing/remain/slow/drift/sails/around/nearby/exactly/right/moment/while/short/half/about/soon/long/get/gets/us/with/same/this/area/vicinity/location/now/proceed/transmit/pass/details/station/copy/very/nice/nicely/perfect/agreed/agree/confirm*/promise/
    until/till/where/while/when/position/present/current/put/place/spot/arrive*/arrival/come/coming/catch/up/reach/join/meet/way/go/send/message/traffic/relay/distress/mayday/listening/
    read*/hear*/receiv*/signal/and/loud/clear/bit/little/minutes/stay/wait/hold/tell/probs/hour/anchor/then/so/what/whats/your
  # These name nothing, but put a dialogue's point in another time or beside the matter.
  unusual: war/waren/was/were/been/nur/only/als/too/längst/tal
  # After what is agreed to, these may take it back.
  objecting: aber/jedoch/trotzdem/but/however
  # Before a situation, these make it a thought or a threat.
  imagining: dachten/dachte/glaubten/würde/würden/wäre/hätte/thought/believed/would
  threatening: könnte/könnten/droht/drohen/drohende/drohender/might/could/may/impending
  imminent: about/danger/risk
  to: to/of
  practising: üben/übe/übung/*übung/simulier*/manövertraining/training/drill/exercise/practising/practicing/simulat*
  contrast: aber/jedoch/doch/inzwischen/mittlerweile/jetzt/but/however/now/meanwhile
  already: schon/bereits/already
  once_more: wieder/again
  repeatedly: immer/hin/melden/melde/say/call/try
  # Before an ending, these say that it has not come about.
  unfinished: >-
    muss/müssen/musste/soll/sollte/sollen/kann/können/könnte/kaum/versuch*/wird/werden/bitte/bis/sobald/wenn/falls/hoffen/hoffentlich/wollen/möchten/brauchen/hilfe/
    teilweise/notdürftig/provisorisch/fast/halb/dachten/schien/vergeblich/
    must/should/can/could/needs/need/try/tries/trying/tried/attempt*/being/will/please/until/when/if/hope/want/help/unable/failed/impossible/
    partly/partially/temporarily/almost/nearly/thought/seemed/hardly
  unfinished_after: bekommen/kriegen/unmöglich
  # In "is over the floorboards", these end nothing.
  prepositions: over/out/aus/vorbei
  determiner_no: kein/keine/keinen/no
  achieved: konnte/konnten/gelungen/geschafft/managed/succeeded
  # These stand for whatever situation was named before.
  troubles: problem/schaden/störung/defekt/gefahr/notfall/lage/situation/fault/damage/danger/emergency/trouble

  # --- Frames
  definite: der/die/das/den/dieser/diese/dieses/unser/unsere/the/this/our
  auxiliaries: ist/sind/war/wurde/wurden/hat/haben/hatte/konnte/konnten/is/are/was/were/has/have/had/been/turned/seems
  no_longer: mehr/longer/anymore
  # Said of a situation, these confirm it.
  going_on: >-
    breitet/breiten/ausgebreitet/greift/greifen/schlagen/lodern/übergegriffen/wächst/steigt/gestiegen/nimmt/zugenommen/größer/stärker/schlimmer/heftig*/stark*/schwer*/ernst*/groß*/große/großer/starker/schwerer/erheblich*/gefährlich*/außer/
    ausgebrochen/entstanden/aufgetreten/aufgeflammt/aufgezogen/passiert/geschehen/dicht*/dick*/tief/akut/bestätigt/gemeldet/erreicht/erfasst/droht/bedroht/kommt/nähert/zieht/liegt/befindet/blockiert/behindert/threatens/lies/blocks/unbeleuchtet/
    spread*/growing/grown/rising/increasing/getting/bigger/worse/serious/severe/bad/large/big/dangerous/control/broken/broke/started/occurred/happened/flared/flare/dense*/thick*/deep*/
    confirmed/unlit/expected/approaching/reached/reaching/caused
  fighting: aufzuhalten/lösch*/bekämpf*/kontrollier*/kontrolle/stoppen/halten/beherrsch*/fight*/control*/contain/stop/extinguish
  suffering: >-
    melden/melde/suchen/haben/hatten/bemerken/entdecken/vermuten/warnen/bekommen/kriegen/erleiden/verloren/verlieren/passieren/rammten/trafen/
    report/reporting/suffered/suffer/experience/experienced/experiencing/discovered/detect/suspect/sprung/sprang/developed/sustained/spotted/passed/encountered/lost/declare/issue/expect/face/facing
  # With these, help that is named is asked for.
  appealing: >-
    dringend*/sofort*/schnell*/umgehend*/warten/erwarten/hoffen/dankbar/willkommen/ohne/jede/kommen/kommt/sie/
    dringende/dringendst/schnelle/schnellstens/schnellstmöglich/sofortige/immediately/urgently/
    urgent*/immediate*/asap/quickly/waiting/await*/hope/grateful/about/become/welcome/without/come/any
  giving: leisten/leiste/geben/gebe/verfügung/geholfen/giving/rendering/providing/available/offering
  needed: brauchten/benötigten/needed/required/wanted

  # --- Questions and offers
  conditional: wenn/falls/ob/if/whether
  whether: ob/whether
  question_verbs: ist/sind/seid/hat/habt/haben/gibt/herrscht/soll/sollen/wird/kommt/is/are/has/have/do/does/did/shall/should/will
  question_words: wo/wer/wann/warum/wieso/where/who/when/why/any
  # These ask even without a question mark.
  plain_question_words: wo/warum/wieso/weshalb/wozu/why
  obliging: müssen/muss/must
  there: there/es
  needing: erwünscht/gewünscht/notwendig/necessary/wanted/brauch*/bräucht*/gebrauchen/gebraucht/benötig*/nötig/erforderlich/need*/requir*/request*/erbitt*/bitten/want/wants/use/ask/asking
  liking: like/want/möchtet/wollt
  doing: do/does
  passive: wird/werden
  needs: braucht/benötigt/bräuchte/needs/requires
  german_needing: brauch*/bräucht*/benötig*
  receiving: become/receive/be/get/werden/bekommen/erhalten/warten/erwarten/hoffen/wait/waiting/await/awaiting/hope/like/appreciate/accept/with/without/ohne
  offering: biete/bieten/anbieten/angeboten/leisten/leiste/offer/offers/offering/provide/providing/render/rendering/give/lend/geben/giving
  offering_alone: angeboten/offered/biete/bieten/leiste/offering
  able: können/kann/könnten/werden/werde/kommen/komme/eilen/bereit/can/could/will/shall/able/ready/standing/stehen/coming/proceeding/available
  helping: helfen/hilfe/unterstützen/schleppen/abschleppen/help/assist/tow

# Phrases that bear on the time of a situation, in the pattern language of situations.yaml.
markers:
  # These end the situation of their clause or, if it has no other subject, the one before.
  over: >-
    behoben, gebannt, konnte/konnten + beheben/reparieren/beseitigen, problem gelöst, repariert, beseitigt, vorüber, überstanden, abgewendet, ist vorbei, ist aber/jedoch vorbei, wieder in ordnung, hat sich erledigt, repaired, fixed, resolved, solved, sorted, averted, is over
  # These end only a situation of their own clause.
  over_nearby: >-
    gestoppt, entfernt, eingesammelt, geborgen, vermieden, verhindert, verhindern, vermeiden, abwenden, beendet, aufgehört, aufgehoben, ist aus,
    stopped, lifted, cleared, recovered, removed, salvaged, avoided, prevented, ended, ceased, cancelled, is out
  perhaps_over: >-
    unter kontrolle, im griff, alles gut/ok/okay/bestens/normal, alles in ordnung, entwarnung, gefahr gebannt, keine gefahr mehr,
    under control, brought under control, all/everything fine/ok/okay/good/normal, no longer in danger, back normal, dealt with, taken care
  # These stand before a situation that is only feared.
  feared: >-
    befürchten, fürchten, fear, gefahr von/eines/einer, falls, wenn, im fall/falle, angenommen, risk of, if, in case, in event, suppose
  # These stand before what nearly happened. An obstacle that was nearly hit is still there.
  nearly: beinahe, beinah, um haar, beinahe wären/wäre/hätten/hätte, wären/wäre/hätten/hätte fast, fast wären/wäre/hätten/hätte, almost, nearly, avoid
  # These take back every situation.
  unreal: nur übung/test/scherz/spaß/probe, dies/das übung, fehlalarm, falscher alarm, only/this drill/exercise/test/joke, false alarm
  # After a request, these say that the help is there.
  met: >-
    bekommen, erhalten, received, ist/sind da/eingetroffen/angekommen/unterwegs, ist/sind vor ort, ist/sind an bord, has/have arrived, is/are here/underway/alongside, is/are on way/scene/board
