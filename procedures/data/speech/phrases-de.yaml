# What people say in calls, from which listening learns which words follow each other. Model-written.
# Placeholders: {number} (any number), {name} (a ship's name), {type} (a ship's type), {shore} (a shore station), {place}, {river}, {letters} (spelled letters).
fire: |
  Feuer im Maschinenraum
  Wir haben einen Brand in der Kombüse
  Unser Boot steht in Flammen
  Kabelbrand hinter der Schalttafel, starke Rauchentwicklung
  Nach einem Kurzschluss ist die Achterkajüte in Brand geraten
  Der Motor hat Feuer gefangen
  Aus dem Steuerhaus schlagen Flammen
  Das Schiff brennt lichterloh
  Vorschiff im Vollbrand, Ursache nicht bekannt
  Beim Kochen ist ein Feuer ausgebrochen, das sich schnell ausbreitet
  Maschinenraumbrand, nicht unter Kontrolle
  Die Ladung hat sich entzündet und lodert meterhoch
  Havarist meldet offenes Feuer an Deck
  Feuer lässt sich mit Bordmitteln nicht löschen
  Ich sehe ein brennendes Sportboot
  Schwelbrand im Batteriefach, keine Verletzten
  Das Achterdeck wurde durch Funkenflug in Brand gesetzt
  Die Flammen greifen auf die Wohnung über
  Wir brennen, der Löscher funktioniert nicht
  Kein Feuer an Bord
  Der Brand ist vollständig gelöscht
  Beim Kochen hat sich das Fett entzündet, jetzt brennt die ganze Pantry
  Aus der Motorluke schlagen Flammen, wir kommen nicht mehr ran
  Kabelbrand hinter der Schalttafel, Löschversuch ohne Erfolg
  Das Steuerhaus des Frachters brennt lichterloh
  Nach einer Verpuffung ist die Kajüte in Brand geraten
  Uns brennt der Motor, Spritzufuhr lässt sich nicht absperren
  Schwelbrand im Laderaum {number}, breitet sich trotz geschlossener Luken aus
  Auf dem Fahrgastschiff ist in der Küche ein Feuer ausgebrochen
  Motorbrand nach geplatzter Kraftstoffleitung, nicht unter Kontrolle
  Es brennt nicht, das war nur Wasserdampf
  Weder Flammen noch Rauch an Bord
  Wir haben Feuer an Bord
  Wir haben Feuer im Maschinenraum
  Feuer an Bord
  Es brennt an Bord
  Es brennt im Motorraum
  Wir haben einen Brand an Bord
  Wir haben einen Brand im Motorraum
  Unser Schiff brennt
  Unser Boot brennt
  Das Feuer ist außer Kontrolle
  Wir können das Feuer nicht löschen
  Wir haben kein Feuer
  Das Feuer ist gelöscht
  Das Feuer ist aus
  Das Feuer ist unter Kontrolle
flooding: |
  Starker Wassereinbruch im Vorschiff
  Wir machen viel Wasser
  Wasser dringt durch ein gebrochenes Seeventil ein
  Der Maschinenraum läuft voll
  Haben ein Leck unter der Wasserlinie
  Das Schiff ist leckgeschlagen, die Pumpen kommen nicht nach
  Loch im Rumpf, Wasser strömt herein
  Die Kajüte steht schon einen halben Meter unter Wasser
  Wassereintritt an der Stopfbuchse, nicht zu stoppen
  Laderaum {number} wird durch einen Riss geflutet
  Der Havarist nimmt Wasser auf
  Das Wasser in der Bilge steigt schnell
  Rumpf undicht, eindringendes Wasser im Achterschiff
  Wir ziehen Wasser, Lenzpumpe geht nicht
  Durch einen abgerissenen Borddurchlass schießt Wasser rein
  Vorpiek überflutet, keine Verletzten
  Leckage in der Außenhaut, Wasser im Schiff
  Es bricht Wasser ins Boot ein
  Die Yacht meldet, dass sie leck ist und vollläuft
  Kein Wassereinbruch festgestellt
  Das Leck ist abgedichtet, das Schiff ist trocken
  Das Seeventil ist abgerissen, wir haben starken Wassereinbruch
  Durch die Stopfbuchse dringt Wasser ein, Nachziehen hat nicht geholfen
  Der Kühlwasserschlauch ist geplatzt und der Motorraum läuft voll
  Der Frachter ist leckgeschlagen, seine Pumpen kommen nicht nach
  Riss im Rumpf unter der Wasserlinie, das Wasser strömt herein
  Wir nehmen Wasser über den Borddurchlass der Toilette
  Die Bilge ist geflutet und es steigt weiter, Lenzpumpe verstopft
  Am Bugstrahlrohr tritt massiv Wasser ins Boot ein
  Er meldet Wassereintritt im hinteren Laderaum
  Eine Planke ist aufgesprungen, der Kahn zieht kräftig Wasser
  Wassereinbruch haben wir keinen
  Ein Leck konnte nicht festgestellt werden
  Wir haben starken Wassereinbruch
  Wir haben Wassereinbruch
  Wassereinbruch im Maschinenraum
  Wassereinbruch im Vorschiff
  Wir haben ein Leck
  Wir haben Wasser im Schiff
  Wasser dringt ein
  Das Boot läuft voll
  Wir machen Wasser
  Die Pumpen schaffen es nicht
  Wir haben keinen Wassereinbruch
  Wir haben kein Leck
  Das Leck ist abgedichtet
  Der Wassereinbruch ist gestoppt
sinking: |
  Wir sinken
  Das Schiff droht zu sinken
  Unser Boot geht unter
  Yacht sinkt schnell über das Heck
  Schiff im Sinken begriffen
  Akute Sinkgefahr
  Der Untergang des Bootes ist nicht mehr aufzuhalten
  Wir können das Schiff nicht mehr über Wasser halten
  Ich sehe ein sinkendes Motorboot
  Der Havarist ist soeben gesunken
  Das Boot versinkt, die Rettungsinsel öffnet nicht
  Wir werden in wenigen Minuten untergehen
  Der Kahn ist am Absaufen
  Nach Rumpfbruch sinken wir rasch
  Das Fahrzeug sackt weg und geht gleich auf Tiefe
  Die Yacht ist vor unseren Augen untergegangen
  Beginnen zu sinken, kein Beiboot vorhanden
  Das Schiff ist nicht mehr schwimmfähig und sinkt ab
  Sportboot halb versunken, geht weiter unter
  Wir sinken nicht
  Es besteht keine Sinkgefahr
  Wir sinken, das Heck ist schon unter Wasser
  Der Kiesfrachter sinkt über den Bug, die Besatzung steht auf dem Dach
  Unser Schiff droht in wenigen Minuten zu sinken
  Der Rumpf ist aufgerissen und wir sind am Sinken
  Das Boot versinkt, wir ziehen die Westen an
  Nach einer großen Welle ins Cockpit beginnt die Yacht zu sinken
  Der Havarist meldet, dass er untergeht
  Wir werden gleich untergehen, das Vorschiff taucht weg
  Das Schiff bricht in der Mitte durch und sinkt
  Akute Sinkgefahr, achtern kein Freibord mehr
  Das Boot wird auf keinen Fall untergehen
  Wir sinken schnell
  Das Schiff sinkt
  Unser Boot sinkt
  Unser Boot droht zu sinken
  Wir drohen zu sinken
  Wir gehen unter
  Das Schiff ist gesunken
  Wir müssen das Schiff verlassen
  Wir sinken nicht mehr
  Das Schiff sinkt nicht mehr
  Das Schiff sinkt nicht
collision: |
  Kollision mit einem Gütermotorschiff
  Wir sind mit einem Sportboot zusammengestoßen
  Wurden von einem Schubverband gerammt
  Haben einen Brückenpfeiler gerammt
  Zusammenstoß zweier Fahrzeuge
  Schiffskollision, Bug stark beschädigt
  Wir sind mit einer Fähre kollidiert, keine Verletzten
  Ein Tanker ist uns ins Heck gekracht
  Brückenanfahrung, Steuerhaus eingedrückt
  Der Gegenkommer ist nicht ausgewichen und hat uns frontal getroffen
  {number} Yachten sind ineinandergefahren
  Beim Überholen stießen wir mit einem Frachter zusammen
  Sind gegen die Spundwand geprallt
  Schwerer Zusammenprall mit einem Fahrgastschiff
  Wir wurden von einem anderen Schiff angefahren
  Das Motorschiff ist auf seinen Vordermann aufgefahren
  Konnten nicht mehr aufstoppen und sind gegen das Schleusentor gefahren
  Der Havarist kollidierte mit einem Dalben
  Frontalzusammenstoß mit einer Barkasse, Schaden noch nicht absehbar
  Es gab keine Kollision
  Wir sind nicht zusammengestoßen
  Ein Zusammenstoß konnte vermieden werden
  Wir sind beim Überholen mit einem Tanker zusammengestoßen
  Ein Frachter hat uns an Backbord gerammt, die Reling ist weg
  {number} Sportboote sind frontal kollidiert
  Uns ist eine Motoryacht voll ins Heck gefahren
  Der Talfahrer hat ein Fahrgastschiff gerammt und steht jetzt quer
  Nach Schiffszusammenstoß ist unsere Steuerbordseite aufgerissen
  Wir wurden von einem Schlepper angefahren, der Aufbau ist beschädigt
  Aufstoppen hat nicht gereicht, wir sind auf den Vordermann draufgefahren
  Die Yacht meldet eine Kollision mit einem Baggerschiff, kein Wassereinbruch
  Es hat gekracht, Zusammenprall mit einem Entgegenkommer
  Zu einer Kollision ist es nicht gekommen
  Gerammt wurden wir nicht
  Wir hatten eine Kollision mit einem anderen Schiff
  Wir hatten eine Kollision
  Wir hatten einen Zusammenstoß mit einem anderen Schiff
  Wir hatten einen Zusammenstoß
  Wir sind mit einem Frachter kollidiert
  Wir sind mit einem Frachter zusammengestoßen
  Wir sind mit einem Sportboot kollidiert
  Kollision mit einem Brückenpfeiler
  Wir wurden gerammt
  Es gab keinen Zusammenstoß
  Wir sind nicht kollidiert
aground: |
  Wir sind auf Grund gelaufen
  Schiff festgefahren
  Sitzen auf einer Sandbank fest
  Wir sind auf eine Buhne aufgelaufen und kommen nicht frei
  Nach Grundberührung festgekommen
  Das Boot ist gestrandet
  Festfahrung außerhalb der Fahrrinne
  Haben uns bei Niedrigwasser festgefahren
  Der Havarist liegt auf Grund
  Yacht sitzt auf den Steinen auf
  Auf eine Untiefe geraten, sitzen fest, kein Leck
  Wir haben aufgesetzt und bewegen uns nicht mehr
  Der Kiel hängt im Kies fest
  Das Schiff wurde vom Wind auf eine Kiesbank gedrückt und liegt dort fest
  Strandung am Ufer, niemand verletzt
  Grundsitzer, Freikommen aus eigener Kraft nicht möglich
  Ich sehe ein aufgelaufenes Tankschiff
  Echolot ging nicht, jetzt sitzen wir auf dem Trockenen
  Das Motorschiff lief beim Wenden auf einen Felsen auf
  Wir sind nicht auf Grund gelaufen
  Keine Grundberührung
  Wir sind auf eine Kiesbank aufgelaufen und kommen nicht mehr frei
  Der Tanker hat sich bei Niedrigwasser festgefahren
  Nach Grundberührung hängen wir mit dem Kiel auf den Steinen
  Die Yacht ist auf einer Sandbank gestrandet
  Bin zu weit aus der Fahrrinne geraten und aufgesessen
  Unser Vorschiff liegt fest auf Grund, Freifahren ist gescheitert
  Wir haben uns beim Ausweichen im Flachen festgefahren, niemand verletzt
  Schiff festgekommen, das Heck liegt auf Fels
  Er meldet, er sei mit voller Ladung auf Grund geraten
  Der Pegel ist gefallen und wir liegen auf dem Grund fest
  Auf Grund gelaufen sind wir nicht
  Das Schiff sitzt keineswegs fest
  Wir sind aufgelaufen
  Das Schiff ist auf Grund gelaufen
  Das Schiff ist aufgelaufen
  Wir sitzen fest
  Wir sitzen auf Grund
  Wir sitzen auf einer Sandbank fest
  Wir haben uns festgefahren
  Wir hatten Grundberührung
  Wir kommen nicht mehr frei
  Wir sind wieder frei
  Wir sind freigekommen
  Wir sitzen nicht mehr fest
listing: |
  Wir haben starke Schlagseite
  Schlagseite nach Backbord, zunehmend
  Das Schiff krängt gefährlich und richtet sich nicht auf
  Ladung verrutscht, {number} Grad Krängung
  Boot liegt schwer auf der Seite
  Wir neigen uns immer weiter nach Steuerbord
  Schiff in bedrohlicher Schräglage
  Schwere Steuerbordschlagseite, drohen zu kentern
  Der Havarist hat Schieflage
  Das Fahrzeug legt sich auf die Seite
  Krängen stark, Ursache nicht bekannt
  Seitliche Neigung {number} Grad, Kentergefahr
  Ich sehe ein stark krängendes Frachtschiff
  Wir bekommen immer mehr Schlagseite, kein Wassereinbruch
  Das Boot kippt langsam zur Seite
  Schiff hängt nach Backbord über
  Der Leichter wurde falsch beladen und liegt gefährlich schräg
  Die Fähre ist stark zur Seite geneigt
  Backbordkrängung lässt sich nicht ausgleichen
  Wir haben keine Schlagseite
  Das Schiff krängt nicht mehr
  Die Schlagseite ist behoben
  Die Ladung ist verrutscht, wir haben starke Schlagseite nach Backbord
  Der Frachter krängt schwer nach Steuerbord und droht zu kentern
  Das Schiff neigt sich immer weiter zur Seite und richtet sich nicht mehr auf
  Wegen eines Ballastfehlers gefährliche Krängung, Kentergefahr
  Das Hausboot hat starke Schräglage, das Seitendeck taucht ein
  Er meldet zunehmende Schlagseite, Gegenfluten war erfolglos
  Wir haben so viel Schlagseite, dass man nicht mehr stehen kann
  Nach dem Wenden hat das Schiff Steuerbordschlagseite bekommen
  Unser Kahn legt sich bedrohlich auf die Seite, kurz vorm Kentern
  Ein Schwimmer ist abgerissen, wir neigen uns stark nach Steuerbord
  Schlagseite hat das Schiff keine
  Wir liegen gerade, ohne jede Schlagseite
  Wir haben Schlagseite
  Das Schiff hat starke Schlagseite
  Das Schiff hat Schlagseite
  Wir haben Schlagseite nach Backbord
  Wir haben Schlagseite nach Steuerbord
  Wir drohen zu kentern
  Das Schiff droht zu kentern
  Wir sind gekentert
  Die Ladung ist verrutscht
  Wir haben keine Schlagseite mehr
  Wir sind nicht gekentert
  Das Schiff liegt wieder gerade
person-overboard: |
  Mann über Bord
  Person über Bord gegangen
  Ein Crewmitglied ist ins Wasser gefallen
  Mensch über Bord, nicht mehr in Sicht
  Meine Frau ist vom Boot gefallen und treibt im Fluss
  Wir haben einen Mann außenbords verloren
  Der Matrose wurde von einer Welle von Deck gespült
  Eine Person treibt im Strom
  Ein Fahrgast stürzte über die Reling ins Wasser
  Unser Skipper liegt im Wasser, wir bekommen ihn nicht zurück an Bord
  {number} Personen im Wasser
  Überbordgehen eines Besatzungsmitglieds
  Der Decksmann ist ausgerutscht und in den Kanal gestürzt
  Mitsegler vom Baum über Bord geschlagen
  Das Schiff meldet einen Mann-über-Bord-Notfall
  Wir suchen einen Überbordgefallenen
  Jemand ist vom Achterdeck in die Fluten gefallen
  Niemand ist über Bord gegangen
  Keine Person im Wasser
  Der Mann ist wieder sicher an Bord
  Mein Mann ist beim Fendereinholen über Bord gefallen
  Ein Kind ist von der Badeplattform ins Wasser gestürzt, ohne Weste
  Der Matrose des Tankers ist vom Gangbord in den Fluss gefallen
  Mensch über Bord, der Rettungsring hat ihn nicht erreicht
  Eine Welle hat ein Crewmitglied von Deck gespült
  Uns ist einer über die Reling gegangen, er treibt achteraus
  Wir haben bei der Wende eine Person über Bord verloren
  Frau über Bord, sie kann nicht schwimmen
  Vom Nachbarboot wurde jemand ins Wasser geschleudert
  Unser Decksmann ist außenbords gefallen und nicht wieder aufgetaucht
  Ins Wasser gefallen ist keiner von uns
  Mensch über Bord
  Person über Bord
  Eine Person ist über Bord gegangen
  Eine Person ist über Bord gefallen
  Ein Crewmitglied ist über Bord gegangen
  Ein Crewmitglied ist über Bord gefallen
  Ein Kind ist ins Wasser gefallen
  Eine Person treibt im Wasser
  Eine Person ist im Wasser
  Die Person ist wieder an Bord
  Die Person ist gerettet
  Niemand ist im Wasser
severe-injury: |
  Eine Person schwer verletzt
  Besatzungsmitglied lebensgefährlich verletzt
  Wir haben einen Schwerverletzten an Bord
  Matrose nach Sturz in den Laderaum bewusstlos, Lebensgefahr
  Schwere Kopfverletzung, Person nicht ansprechbar
  Der Schiffsführer blutet stark, die Blutung lässt sich nicht stillen
  Hand von der Winde abgetrennt, hoher Blutverlust
  Decksmann wurde von einer brechenden Trosse getroffen und schwerst verletzt
  Lebensbedrohliche Verletzung eines Fahrgasts
  Offener Schädelbruch nach Treppensturz
  Ein Crewmitglied droht zu verbluten
  Der Verletzte schwebt in Lebensgefahr
  Maschinist mit schwersten Verbrühungen, Zustand kritisch
  Brustkorb eingequetscht, schwere innere Verletzungen
  Das Schiff meldet {number} schwerverletzte Personen
  Schlagader am Bein verletzt, Blut spritzt
  Nach Schlag gegen den Kopf kein Puls, wir reanimieren
  Schwerer Arbeitsunfall, der Mann ringt mit dem Tod
  Kind vom Oberdeck auf die Winde gestürzt, reagiert nicht, blutet aus den Ohren
  Niemand ist schwer verletzt
  Keine Schwerverletzten an Bord
  Der Matrose ist in den Laderaum gestürzt und lebensgefährlich verletzt
  Mein Mann hat eine schwere Kopfverletzung und ist nicht ansprechbar
  Ein Schwerverletzter an Bord, er wurde zwischen Schiff und Mauer eingequetscht
  Die Winde hat dem Decksmann den Arm abgerissen
  Der Frachter meldet ein Besatzungsmitglied mit schweren Verbrennungen, Lebensgefahr
  Nach einem Stromschlag atmet der Maschinist nicht mehr, wir reanimieren
  Unsere Mitseglerin hat den Baum an den Kopf bekommen, Verdacht auf Schädelbruch, bewusstlos
  Offener Oberschenkelbruch mit hohem Blutverlust, er wird immer schwächer
  {number} Fahrgäste sind beim Sturz von der Treppe schwer verletzt worden
  Mein Sohn hat sich am Anker sehr schwer verletzt und verliert viel Blut
  Schwer verletzt ist niemand
  Lebensgefährlich verletzt wurde keiner an Bord
  Eine Person ist schwer verletzt
  Eine Person ist bewusstlos
  Ein Crewmitglied ist schwer verletzt
  Ein Crewmitglied ist bewusstlos
  Der Schiffsführer ist schwer verletzt
  Der Schiffsführer ist bewusstlos
  Wir haben eine schwer verletzte Person an Bord
  Es besteht keine Lebensgefahr
  Es besteht Lebensgefahr
  Er blutet stark
  Die Person ist wieder bei Bewusstsein
  Die Person ist außer Lebensgefahr
injury: |
  Eine Person an Bord verletzt, keine Lebensgefahr
  Crewmitglied hat sich den Arm gebrochen
  Wir haben einen Leichtverletzten
  Matrose mit Platzwunde am Kopf, ansprechbar
  Verdacht auf Beinbruch nach Sturz an Deck
  Knöchel verstaucht, der Mann kann nicht auftreten
  Der Steuermann hat sich die Schulter ausgekugelt
  Handverletzung beim Festmachen, nicht lebensbedrohlich
  Einem Fahrgast wurden die Finger eingequetscht
  Schnittwunde am Unterarm, Verband angelegt
  Der Koch hat sich den Fuß verbrüht
  Das Schiff meldet ein verletztes Besatzungsmitglied
  Rippenprellung bei einem Mitsegler
  Decksmann zog sich eine Fraktur am Handgelenk zu
  Kind hat sich beim Hinfallen verletzt, ist aber bei Bewusstsein
  Ein Verletzter, Zustand stabil
  Skipper ist umgeknickt, vermutlich Bänderriss
  Blutende Wunde am Schienbein, nicht sehr tief
  Schlüsselbeinbruch bei einer Mitfahrerin
  Keine Verletzten
  Es wurde niemand verletzt
  Meine Frau ist an Deck ausgerutscht und hat sich den Arm gebrochen
  Der Matrose hat eine Platzwunde an der Stirn, ist aber ansprechbar
  Wir haben einen Leichtverletzten an Bord, Sturz im Niedergang
  Die Yacht meldet eine verletzte Person mit ausgekugelter Schulter
  Der Koch hat sich mit heißem Wasser den Unterarm verbrüht
  Ein Fahrgast ist gestolpert, vermutlich Handgelenkbruch
  Crewmitglied mit Schnittwunde am Bein, blutet nicht stark
  Unser Steuermann hat Rippenprellungen, nicht lebensbedrohlich
  An Bord des Frachters gibt es einen Verletzten mit einer Beinverletzung
  Verletzt wurde niemand
  Verletzte haben wir zum Glück keine
  Eine Person ist verletzt
  Ein Crewmitglied ist verletzt
  Ein Matrose ist verletzt
  Wir haben einen Verletzten an Bord
  Wir haben eine verletzte Person an Bord
  Ein Matrose hat sich die Hand gequetscht
  Ein Matrose hat sich den Arm gebrochen
  Ein Matrose hat sich das Bein gebrochen
  Eine Person ist gestürzt
  Eine Person ist leicht verletzt
  Niemand ist verletzt
  Es gibt keine Verletzten
  Wir haben keine Verletzten
  Der Verletzte ist versorgt
engine-failure: |
  Maschinenausfall
  Unser Motor ist ausgefallen
  Wir haben einen Motorschaden
  Die Maschine springt nicht mehr an
  Hauptmaschine defekt, Reparatur an Bord nicht möglich
  Kein Antrieb mehr
  Der Diesel ist wegen Überhitzung stehen geblieben
  Totalausfall der Antriebsanlage
  Beide Motoren fielen gleichzeitig aus
  Der Außenborder streikt
  Das Schiff meldet Maschinenhavarie
  Maschine hat den Geist aufgegeben
  Kolbenfresser, Maschine steht
  Motor ging aus und lässt sich nicht wieder starten
  Haben eine Motorpanne, keine Gefahr für Personen
  Die Maschine versagt, Kraftstofffilter verstopft
  Antrieb durch Getriebeschaden lahmgelegt
  Motor abgestorben, Ursache nicht bekannt
  Unsere Maschine läuft nicht mehr
  Kein Maschinenschaden
  Der Motor ist nicht ausgefallen
  Der Motor ist ausgegangen und springt nicht mehr an
  Maschinenschaden nach Überhitzung, wir liegen vor Anker
  Der Frachter meldet den Ausfall seiner Hauptmaschine
  Der Außenborder streikt, obwohl genug Sprit im Tank ist
  Uns ist die Maschine verreckt, Entlüften hat nichts gebracht
  Beide Motoren sind stehen geblieben und lassen sich nicht starten
  Kolbenfresser, die Maschine ist hin
  Der Öldruck war plötzlich weg, jetzt ist der Motor kaputt
  Antrieb ausgefallen, vermutlich die Einspritzpumpe
  Unser Motor hat erst gestottert und ist dann abgestorben
  An der Maschine ist nichts defekt
  Wir haben einen Maschinenschaden
  Wir haben Maschinenschaden
  Wir haben Motorschaden
  Unser Motor ist defekt
  Die Maschine ist ausgefallen
  Die Maschine ist defekt
  Der Motor springt nicht mehr an
  Wir haben Maschinenausfall
  Der Motor läuft wieder
  Die Maschine läuft wieder
  Wir haben keinen Motorschaden
  Der Maschinenschaden ist behoben
rudder-failure: |
  Ruderausfall
  Wir haben einen Ruderschaden
  Das Ruder ist gebrochen
  Ruderanlage ausgefallen, Notruder nicht vorhanden
  Die Steuerung reagiert nicht mehr
  Ruderblatt verloren
  Das Ruder wurde von Treibgut abgerissen
  Ruder blockiert in Hartlage Backbord
  Das Schiff meldet Ruderversagen
  Lenkung kaputt, Motor läuft
  Steuerseil gerissen, können nicht mehr steuern
  Ruderhydraulik defekt
  Die Rudermaschine fiel plötzlich aus
  Ruderbruch, liegen vor Anker
  Keine Ruderwirkung mehr, Gestänge ausgehakt
  Ausfall der Steueranlage
  Die Pinne ist abgebrochen, Steuern unmöglich
  Ruderhavarie nach Bruch des Schafts
  Unser Ruder funktioniert nicht
  Kein Ruderschaden
  Das Ruder ist nicht defekt
  Das Ruder klemmt hart Backbord und lässt sich nicht bewegen
  Ruderschaden, das Steuerseil ist gerissen
  Der Tanker meldet den Ausfall der Ruderanlage
  Das Steuerrad dreht leer durch, wir können nicht mehr lenken
  Uns ist in einer Bö das Ruder gebrochen
  Die Steuerung ist defekt, das Boot fährt nur noch im Kreis
  Unsere Rudermaschine streikt, auch der Notbetrieb geht nicht
  Irgendwas blockiert das Ruder, Freirütteln war zwecklos
  Er hat einen Ruderversager und ist vor Anker gegangen
  Seit dem Stromausfall spricht die Ruderanlage nicht mehr an
  Das Ruder ist keineswegs defekt
  Ausgefallen ist die Steuerung nicht
  Wir haben einen Ruderbruch
  Wir haben Ruderschaden
  Wir haben Ruderbruch
  Unser Ruder ist gebrochen
  Unser Ruder ist ausgefallen
  Das Ruder ist ausgefallen
  Die Ruderanlage ist defekt
  Wir können nicht mehr steuern
  Das Ruder funktioniert wieder
  Das Ruder ist repariert
  Wir haben keinen Ruderschaden
  Wir können wieder steuern
adrift: |
  Wir treiben manövrierunfähig
  Schiff treibt steuerlos zu Tal
  Wir sind manövrierunfähig und driften ab
  Der Anker hält nicht, wir treiben ab
  Boot wird von der Strömung abgetrieben
  Können nicht mehr manövrieren und treiben in der Fahrrinne
  Der Havarist treibt quer im Strom
  Leinen gebrochen, Schiff vertreibt
  Unkontrollierte Drift Richtung Ufer
  Ich sehe eine hilflos treibende Yacht
  Wir haben uns losgerissen und treiben davon
  Die Strömung nimmt uns mit, keine Kontrolle über das Boot
  Fahrzeug treibend, Ankern nicht möglich
  Der Wind treibt uns auf die Buhnen zu
  Sind am Abtreiben, niemand verletzt
  Das Sportboot driftet führungslos im Fahrwasser
  Ankerkette gerissen, sind ins Treiben geraten
  Wir treiben antriebslos mit dem Strom
  Wir treiben nicht mehr
  Das Schiff ist nicht manövrierunfähig
  Kein Abtreiben, der Anker hält
  Wir treiben manövrierunfähig auf das Wehr zu
  Die Leinen sind gerissen und unser Boot treibt mit der Strömung
  Der Frachter treibt steuerlos im Fahrwasser
  Wir werden abgetrieben und können nichts dagegen machen
  Eine Yacht hat sich losgerissen und treibt führerlos
  Das Schiff lässt sich nicht mehr manövrieren und treibt zu Tal
  Er meldet, dass er unkontrolliert stromab treibt
  Wir sind ins Treiben geraten, auch der zweite Anker slippt
  Die Strömung nimmt uns mit, wir treiben ohne Kontrolle
  Die Fähre treibt nach einem Seilriss ab
  Wir treiben nicht, der Anker hält
  Das Boot ist keinen Meter abgetrieben
  Wir sind manövrierunfähig
  Das Schiff ist manövrierunfähig
  Wir treiben im Fahrwasser
  Wir treiben zu Tal
  Wir treiben auf die Brücke zu
  Wir treiben ab
  Wir sind manövrierunfähig und treiben
  Wir können nicht mehr manövrieren
  Der Anker hält nicht
  Der Anker hält
  Wir sind wieder manövrierfähig
  Wir liegen jetzt vor Anker
cargo-leak: |
  Ladung tritt aus
  Wir verlieren Ladung, Benzin läuft in den Fluss
  Aus Ladetank {number} läuft Gasöl aus
  Gefahrgutaustritt an Deck
  Ladetank undicht, Säure fließt außenbords
  Austritt von Hydrazin, Menge nicht bekannt
  Das Tankschiff verliert Heizöl
  Leckage an der Ladeleitung, Produkt strömt aus
  Giftige Chemikalien entweichen aus dem Laderaum
  Ladungsverlust durch ein defektes Tankventil
  Geladenes Öl gelangt ins Wasser, kein Feuer
  Aus unserer Ladung wird Ammoniak freigesetzt
  Es sind etwa {number} Tonnen Diesel aus dem Ladetank ausgelaufen
  Auslaufende Ladung bildet einen Ölteppich
  Der Tanker meldet einen Produktaustritt
  Gefahrstoff sickert aus beschädigten Gebinden
  Flüssigladung leckt durch einen Riss im Tank
  Beim Umpumpen ist Ladung ausgetreten und läuft weiter aus
  Gasaustritt aus dem vorderen Ladetank, keine Verletzten
  Es tritt keine Ladung aus
  Der Gefahrgutaustritt ist gestoppt
  Aus Tank {number} läuft Ladung aus, das Ventil schließt nicht
  Der Tanker verliert Benzin über einen Riss in der Bordwand
  An der Ladeleitung ist ein Flansch undicht, Säure fließt in den Fluss
  Unser Ladetank ist leck, Heizöl gelangt ins Wasser
  Eine Dichtung ist geplatzt, wir verlieren flüssige Ladung
  Er meldet austretende Chemikalien aus dem vorderen Tank
  Leckage am Ladetank, etwa tausend Liter Diesel sind schon ausgelaufen
  Giftige Ladung strömt aus, der Notschieber klemmt
  Beim Umpumpen ist der Schlauch geplatzt, die Ladung ergießt sich ins Wasser
  Aus unserer Fracht sickert Gefahrstoff, wir kommen nicht an die Stelle
  Ladung tritt nicht aus
  Ein Austritt von Gefahrgut wurde nicht beobachtet
  Ladung läuft aus
  Öl läuft aus
  Diesel läuft aus
  Benzin läuft aus
  Wir verlieren Ladung
  Wir verlieren Öl
  Wir verlieren Treibstoff
  Gefahrgut tritt aus
  Ein Tank ist undicht
  Es läuft keine Ladung aus
  Es läuft nichts mehr aus
  Es tritt nichts mehr aus
drifting-barrel: |
  Treibendes Fass im Fahrwasser
  Ein Fass treibt zu Tal
  Wir haben ein schwimmendes Ölfass gesichtet
  Mehrere Fässer treiben in der Fahrrinne
  Metallfass im Wasser, Inhalt nicht bekannt
  Achtung, Stahlfass treibt knapp unter der Oberfläche
  Ein Frachter hat Fässer verloren, sie treiben ab
  Herrenloses Fass wird von der Strömung mitgeführt
  Warnung vor einem abtreibenden Chemiefass
  Treibgut gesichtet, ein großes Fass
  Uns kam eben ein Kunststofffass entgegengetrieben
  Ein {number}-Liter-Fass dümpelt in der Flussmitte
  Fass treibend, keine Kennzeichnung
  Die Schifffahrt wird durch umhertreibende Fässer gefährdet
  Ein Talfahrer meldet ein driftendes Blechfass
  Rostiges Fass schwimmt quer durchs Fahrwasser
  Haben ein Benzinfass im Strom passiert, konnten es nicht bergen
  Es wurde ein im Wasser treibendes Holzfass beobachtet
  Kein treibendes Fass gesichtet
  Das Fass wurde geborgen
  Im Fahrwasser treibt ein blaues Fass, Inhalt unbekannt
  Einem Frachter sind mehrere Fässer von Deck gerollt, sie treiben zu Tal
  Wir sind gerade einem halb versunkenen, treibenden Stahlfass ausgewichen
  Achtung, treibende Fässer nach dem Hochwasser
  Ein Talfahrer meldet ein herrenloses Fass im Strom
  Ein Chemikalienfass driftet quer durchs Fahrwasser, es läuft nichts aus
  Vor uns dümpelt ein großes Fass, unbeleuchtet
  Gefahr für die Schifffahrt durch ein treibendes {number}-Liter-Fass
  Von der Baustelle ist ein Fass abgetrieben
  Ein Fass mit Gefahrzettel wird von der Strömung mitgenommen
  Hier treibt kein Fass
  Ein Fass haben wir nirgends treiben sehen
  Im Fahrwasser treibt ein blaues Fass
  Im Fahrwasser treibt ein Fass
  Ein Fass treibt im Fahrwasser
  Ein Fass treibt in der Fahrrinne
  Wir haben ein treibendes Fass gesichtet
  Wir haben ein treibendes Fass gesehen
  Warnung vor einem treibenden Fass
  Achtung, treibendes Fass
  Es treiben mehrere Fässer im Wasser
  Das Fass ist geborgen
  Das Fass treibt nicht mehr
  Wir sehen kein Fass
drifting-buoy: |
  Eine Fahrwassertonne ist vertrieben
  Treibende Boje im Fahrwasser
  Die rote Tonne hat sich losgerissen
  Grüne Tonne treibt zu Tal
  Leuchttonne von der Kette gerissen, treibt ab
  Wir haben eine driftende Spierentonne gesichtet
  Radartonne liegt nicht mehr auf Position und treibt
  Schwimmendes Schifffahrtszeichen vom Hochwasser losgerissen
  Vertriebene Backbordtonne in der Fahrrinne
  Eine Boje wird von der Strömung mitgenommen
  Ankerkette der Steuerbordtonne gebrochen, Tonne treibt
  Ein Bergfahrer meldet eine abgetriebene Markierungsboje
  Uns kommt eine lose Fahrrinnentonne entgegen
  Warnung vor umhertreibender Festmacherboje
  Boje treibt, kein Licht
  {number} Fahrwassertonnen sind abgetrieben worden
  Gelbe Sperrtonne ohne Verankerung im Strom unterwegs
  Die Boje hängt nicht mehr fest und driftet quer über den Fluss
  Tonnenvertreibung, eine rote Stumpftonne schwimmt frei
  Die Tonne ist nicht vertrieben
  Keine treibende Boje zu sehen
  Die Fahrwassertonne liegt wieder auf Position
  Eine rote Tonne hat sich losgerissen und treibt im Fahrwasser
  Vertriebene Tonne gesichtet, sie liegt nicht mehr auf Position
  Ein Schubverband hat die Tonne abgerissen, jetzt schwimmt sie stromab
  Uns kommt eine losgerissene Boje entgegen
  Ein Bergfahrer meldet eine abtreibende Leuchttonne
  Die gelbe Tonne hängt nicht mehr an ihrer Kette und driftet ab
  Achtung, unbeleuchtete Radartonne treibt quer zum Strom
  Ein Schifffahrtszeichen, eine rote Stumpftonne, ist vertrieben
  Die Verankerung der Wracktonne ist gerissen, sie treibt
  Eine große Festmacherboje schwimmt lose im Fahrwasser herum
  Keine der Tonnen hat sich losgerissen
  Im Fahrwasser treibt eine rote Tonne
  Im Fahrwasser treibt eine grüne Tonne
  Im Fahrwasser treibt eine Tonne
  Eine Tonne treibt im Fahrwasser
  Eine Tonne hat sich losgerissen
  Eine Boje treibt im Fahrwasser
  Eine Boje hat sich losgerissen
  Wir haben eine treibende Tonne gesichtet
  Warnung vor einer treibenden Tonne
  Die Tonne wurde geborgen
  Die Tonne liegt wieder auf Position
  Die Tonne treibt nicht mehr
  Wir sehen keine Tonne
drifting-container: |
  Treibender Container im Fahrwasser
  Ein Container treibt zu Tal
  Wir haben einen schwimmenden Seecontainer gesichtet
  Mehrere Container treiben in der Fahrrinne
  Halb getauchter Container, auf dem Radar nicht zu sehen
  Ein Frachter hat {number} Container verloren, sie treiben ab
  {number}-Fuß-Container im Wasser
  Warnung vor einem driftenden Frachtcontainer
  Container treibend, keine Beleuchtung
  Ein Leercontainer wird von der Strömung mitgeführt
  Uns ist ein roter Container entgegengetrieben
  Kühlcontainer dümpelt knapp unter der Oberfläche
  Ein Talfahrer meldet abtreibende Container
  Großes Treibgut, es handelt sich um einen Container
  Es wurde ein herrenloser Container im Strom beobachtet
  Ein Schiffscontainer ragt kaum aus dem Wasser und treibt langsam weiter
  Das Fahrwasser wird durch umhertreibende Container behindert
  Haben einen aufgeschwommenen Stahlcontainer passiert, Inhalt nicht bekannt
  Verlorener Container stromabwärts unterwegs
  Kein Container im Fahrwasser
  Der Container ist geborgen worden
  Ein Container treibt im Fahrwasser, nur eine Ecke schaut heraus
  Ein Frachter hat {number} Container verloren, sie treiben zu Tal
  Wir konnten einem halb getauchten Container gerade noch ausweichen
  Achtung, unbeleuchteter {number}-Fuß-Container auf Drift
  Ein Talfahrer meldet mehrere schwimmende Container
  Das Hochwasser hat einen Baucontainer mitgerissen, er treibt in der Strommitte
  Vom Terminal ist ein Leercontainer ins Wasser geweht worden und driftet weg
  Gefahr für die Schifffahrt durch abtreibende Container
  Ein über Bord gegangener Container treibt auf die Brücke zu
  {number} Frachtcontainer schwimmen herrenlos im Fluss
  Es treibt kein Container im Fahrwasser
  Weit und breit nichts von einem treibenden Container
  Im Fahrwasser treibt ein großer Container
  Im Fahrwasser treibt ein Container
  Ein Container treibt im Fahrwasser
  Ein Container treibt in der Fahrrinne
  Wir haben einen treibenden Container gesichtet
  Wir haben einen treibenden Container gesehen
  Warnung vor einem treibenden Container
  Achtung, treibender Container
  Wir haben einen Container verloren
  Der Container ist geborgen
  Der Container wurde geborgen
  Der Container treibt nicht mehr
  Wir sehen keinen Container
drifting-tree: |
  Treibender Baumstamm im Fahrwasser
  Ein großer Baum treibt zu Tal
  Wir haben einen schwimmenden Stamm gesichtet
  Mehrere Baumstämme treiben in der Fahrrinne
  Entwurzelter Baum im Strom, nicht gut zu erkennen
  Eine Pappel ist ins Wasser gestürzt und treibt ab
  Warnung vor treibenden Bäumen
  Großes Treibholz, ein Stamm von etwa {number} Metern
  Baum treibend, Krone ragt heraus
  Das Hochwasser führt ganze Bäume mit
  Uns kam ein dicker Holzstamm entgegengetrieben
  Ein Baum samt Wurzeln wird von der Strömung mitgerissen
  Ein Bergfahrer meldet einen driftenden Baumstamm
  Eichenstamm dümpelt knapp unter der Oberfläche
  Abtreibende Weide mit langen Ästen in der Flussmitte
  Es wurde ein im Wasser treibender Baum beobachtet
  Baumstamm im Wasser, Gefahr für Propeller
  Die Schifffahrt wird durch einen umhertreibenden Stamm gefährdet
  Nach dem Sturm schwimmen umgestürzte Bäume stromab
  Kein treibender Baum zu sehen
  Der Baumstamm wurde aus dem Wasser geholt
  Ein großer Baum treibt mitsamt Wurzel im Fahrwasser
  Der Sturm hat eine Pappel umgeworfen, sie treibt jetzt zu Tal
  Wir sind knapp an einem treibenden Stamm vorbei, kein Schaden
  Ein Bergfahrer meldet einen entwurzelten Baum im Strom
  Achtung, schweres Treibholz, darunter ganze Baumstämme
  Uns kommt eine Weide mit voller Krone entgegengetrieben
  Ein abgebrochener Baum driftet auf die Brücke zu
  Gefahr für Schrauben durch schwimmende Baumstämme
  Vom Ufer ist eine Eiche abgerutscht und wird flussabwärts getrieben
  Die Strömung führt einen langen Baumstamm mit sich
  Ein Baum treibt hier nicht
  Was da treibt, ist kein Baum
  Im Fahrwasser treibt ein großer Baum
  Im Fahrwasser treibt ein Baumstamm
  Ein Baumstamm treibt im Fahrwasser
  Ein Baumstamm treibt in der Fahrrinne
  Ein Baumstamm treibt zu Tal
  Wir haben einen treibenden Baumstamm gesichtet
  Wir haben einen treibenden Baumstamm gesehen
  Warnung vor einem treibenden Baumstamm
  Achtung, treibender Baumstamm
  Ein Baum treibt im Wasser
  Der Baumstamm ist geborgen
  Der Baumstamm wurde entfernt
  Der Baumstamm treibt nicht mehr
  Wir sehen keinen Baumstamm
fog: |
  Dichter Nebel
  Nebel mit Sichtweiten unter {number} Metern
  Wir sind in eine Nebelbank geraten
  Es ist sehr neblig, das Ufer ist nicht zu sehen
  Starker Nebel zieht auf
  Unsichtiges Wetter durch Nebel
  Die Sicht ist durch Nebelschwaden stark eingeschränkt
  Plötzlicher Nebeleinbruch
  Der Fluss ist völlig eingenebelt
  Warnung vor Nebelfeldern
  Bodennebel, keine Sicht
  Ein Talfahrer meldet starke Nebelbildung
  Vor uns steht eine Nebelwand
  Der Nebel wird immer dichter
  Frühnebel löst sich nicht auf
  Fahrt wegen Nebels nur mit Radar möglich
  Die Strecke liegt im Nebel
  Die Tonnen werden vom Nebel verschluckt
  Sichtbehinderung durch Flussnebel
  Kein Nebel, gute Sicht
  Der Nebel hat sich aufgelöst
  Dichter Nebel, wir sehen den eigenen Bug nicht mehr
  Wir sind in eine Nebelbank gefahren, die Ufer sind verschwunden
  Ein Talfahrer meldet starken Nebel auf der Strecke
  Die Sicht ist durch Nebel stark eingeschränkt
  Über dem Wasser liegt dicker Bodennebel, Brückenpfeiler kaum sichtbar
  Unsichtiges Wetter durch Nebelfelder
  Der Frühnebel löst sich nicht auf, Sichtweite höchstens {number} Meter
  Achtung, Nebelwand voraus, keine Sicht
  Wegen Nebels ist das andere Ufer nicht auszumachen
  Seit dem Regen starke Nebelbildung im ganzen Tal
  Nebel haben wir hier keinen
  Die Strecke ist nebelfrei
  Wir haben dichten Nebel
  Es herrscht dichter Nebel
  Warnung vor dichtem Nebel
  Sicht unter {number} Meter
  Sichtweite unter {number} Meter
  Die Sicht ist sehr schlecht
  Die Sicht beträgt {number} Meter
  Starker Nebel, schlechte Sicht
  Wir sehen fast nichts
  Der Nebel hat sich gelichtet
  Die Sicht ist wieder gut
  Wir haben keinen Nebel
lock-request: |
  Wir möchten geschleust werden
  Erbitte Schleusung
  Wann ist die nächste Schleusung möglich
  Ich melde mich zur Schleusung an
  Bitte um Einfahrt in die Schleuse
  Wir würden gern durchschleusen
  Anmeldung zur Talschleusung
  Können Sie uns mit dem nächsten Frachter mitschleusen
  Wie lange ist die Wartezeit bis zum Schleusen
  Sportboot möchte zu Berg schleusen
  Dürfen wir in die Schleusenkammer einfahren
  Wir wollen Ihre Schleuse passieren, haben es nicht eilig
  Schleusenwunsch für ein Fahrzeug
  Ist in der nächsten Kammer noch Platz für uns
  Bitte machen Sie die Schleuse für uns klar
  Wir waren noch nicht hier und möchten schleusen, welche Kammer sollen wir nehmen
  Frage, Schleusenrang und Einfahrtszeit
  Ich bitte darum, abwärts geschleust zu werden
  Wann öffnen Sie das Schleusentor für uns
  Wir möchten gern zu Tal schleusen, wann geht die nächste Kammer
  Ich melde mich zur Bergschleusung an
  Wann ist die nächste Schleusung für Sportboote
  Ist in der Kammer noch Platz für uns
  Das Signal steht auf Rot, dürfen wir trotzdem schon in die Schleuse einfahren
  Unser Begleitboot hat keinen Funk und möchte ebenfalls geschleust werden
  Erbitte Schleusenrang, wir sind beladen zu Berg
  Die Bootsschleuse ist zu schmal für uns, können wir die große Kammer benutzen
  Anmeldung zum Schleusen, ein Sportboot, kein Gefahrgut
  Könnten Sie die Schleuse für uns vorbereiten
  Wir möchten zu Berg schleusen
  Wir möchten zu Berg geschleust werden
  Wir möchten zu Tal schleusen
  Wir möchten zu Tal geschleust werden
  Wir möchten schleusen
  Wir bitten um Schleusung
  Wir melden uns zur Schleusung an
  Wann ist die nächste Schleusung
  Wann können wir einfahren
  Wir möchten doch nicht schleusen
  Wir möchten heute nicht mehr schleusen
  Wir brauchen keine Schleusung
  Die Schleusung hat sich erledigt
waterway-enquiry: |
  Gibt es Behinderungen auf der Strecke
  Erbitte Auskunft über die Fahrwasserverhältnisse
  Wie ist der aktuelle Wasserstand
  Ist die Wasserstraße frei befahrbar
  Frage, Fahrrinnentiefe im nächsten Abschnitt
  Ich hätte gern die aktuelle Lagemeldung für die Strecke
  Bitte um Informationen zur Verkehrslage
  Ist die Schifffahrtssperre schon aufgehoben oder nicht
  Können Sie mir den Pegel durchgeben
  Mit welchen Einschränkungen müssen wir im Fahrwasser rechnen
  Erbitte Streckenauskunft
  Wir kennen das Revier nicht, liegen Baustellen auf der Strecke
  Ist das Fahrwasser wieder freigegeben
  Ich möchte wissen, ob die Strecke gesperrt ist
  Anfrage zu Pegelstand und Durchfahrtshöhe
  Wie viel Wasser steht in der Fahrrinne
  Sind Hindernisse im Fahrwasser gemeldet worden
  Teilen Sie uns bitte mit, ob der Kanal passierbar ist
  Besteht auf dem Abschnitt ein Fahrverbot wegen Hochwasser
  Ist die Strecke nach dem Hochwasser wieder befahrbar
  Wie ist der aktuelle Pegel, wir haben {number} Meter Tiefgang
  Gibt es auf dem Weg zu Berg Behinderungen
  Wie viel Durchfahrtshöhe hat die nächste Brücke heute
  Ich erbitte Informationen über den Zustand der Wasserstraße
  Der Kollege hinter uns fragt, ob die Sperrung aufgehoben ist
  Können Sie mir sagen, ob der Kanal offen ist
  Frage, Wird im Fahrwasser noch gebaggert
  Wir sind ortsfremd, gibt es Baustellen oder Engstellen auf dem Abschnitt
  Wie lange bleibt die Wasserstraße noch gesperrt
  Ist die Strecke frei
  Ist die Strecke gesperrt
  Ist die Strecke vor uns frei
  Ist das Fahrwasser frei
  Ist das Fahrwasser gesperrt
  Ist das Fahrwasser vor uns frei
  Gibt es eine Sperrung auf der Strecke
  Wie ist der Wasserstand
  Wie ist der Pegel
  Wir bitten um Auskunft zur Strecke
  Es gibt keine Behinderungen
  Es gibt keine Sperrung
  Die Sperrung ist aufgehoben
  Die Frage hat sich erledigt
position-request: |
  Wie ist Ihre Position
  Erbitte Ihren Standort
  Wo befinden Sie sich gerade
  Bitte geben Sie Ihre Position durch
  Frage, Ihr Standort
  Bei welchem Kilometer sind Sie
  Ich kann Sie nicht sehen, wo sind Sie
  Teilen Sie mir bitte Ihren aktuellen Standort mit
  Wo steckt ihr denn gerade
  Bitte um Positionsangabe
  Können Sie mir sagen, wo Sie liegen
  Nennen Sie Ihren Stromkilometer
  Ich möchte wissen, wo Sie jetzt fahren
  Auf welcher Höhe befindet ihr euch
  Standortmeldung erbeten
  Positionsabfrage, wo stehen Sie
  Wie lauten Ihre Koordinaten
  Wir hätten gern euren genauen Aufenthaltsort
  Wo seid ihr gerade
  Wir sehen euch nicht mehr
  Wie ist Ihre aktuelle Position
  Bitte nennen Sie mir Ihren Standort, ich habe Sie nicht im Radar
  Ich habe Sie eben nicht verstanden, wo befinden Sie sich
  Unser Skipper möchte wissen, wo ihr gerade fahrt
  Frage, Ihr derzeitiger Standort
  Können Sie mir sagen, wo genau Sie liegen
  Teilen Sie uns bitte Ihre Position mit
  Welchen Stromkilometer haben Sie im Moment
  Wir wollen euch entgegenfahren, wo seid ihr zurzeit
  Wie ist Ihr Standort
  Was ist Ihr Standort
  Was ist Ihre Position
  Wo sind Sie
  Wo befinden Sie sich
  Wo seid ihr
  Bitte nennen Sie Ihren Standort
  Ich bitte um Ihre Position
  Wir brauchen Ihre Position nicht mehr
  Wir brauchen Ihre Position nicht
  Wir brauchen Ihren Standort nicht mehr
  Wir brauchen Ihren Standort nicht
passing: |
  Ich möchte Sie an Backbord überholen
  Begegnung Steuerbord an Steuerbord
  Können wir Backbord an Backbord passieren
  Darf ich an Ihnen vorbeifahren
  Erbitte Überholerlaubnis
  Auf welcher Seite sollen wir uns begegnen
  Wir beabsichtigen, Sie zu überholen
  Schlage Begegnung Backbord-Backbord vor
  Lassen Sie uns bitte vorbei
  Ist ein Überholmanöver an Ihrer Steuerbordseite möglich
  Kein Gegenverkehr, ich setze zum Überholen an
  Bitte um Absprache der Begegnung
  Wir ziehen links an Ihnen vorbei
  An Steuerbord ist nicht genug Platz, ich passiere Sie an Backbord
  Frage, Vorbeifahrt an welcher Seite
  Wir kommen Ihnen entgegen und möchten steuerbords begegnen
  Sie werden gleich von uns überholt, bitte Kurs halten
  Passage rot an rot, einverstanden
  Begegnungsabsprache, wir bleiben rechts und lassen Sie an Backbord
  Ich möchte Sie an Backbord überholen, ist das in Ordnung
  Begegnung Steuerbord an Steuerbord, einverstanden
  Können wir Sie vor der Kurve noch überholen
  Ich schlage vor, wir passieren Backbord an Backbord
  Auf welcher Seite soll ich an Ihrem Bagger vorbei
  Wir setzen jetzt zum Überholen an, bitte Kurs halten
  Erbitte Absprache zur Begegnung, hier wird es eng
  Innen ist es mir zu flach, ich überhole Sie außen
  Ich warte unterhalb und lasse Sie erst passieren
  Ist ein Überholmanöver auf der Geraden möglich
  Wir möchten Steuerbord an Steuerbord passieren
  Wir möchten Backbord an Backbord passieren
  Können wir Steuerbord an Steuerbord passieren
  Begegnung Backbord an Backbord
  Wir möchten Sie an Backbord überholen
  Wir möchten Sie an Steuerbord überholen
  Wir möchten Sie überholen
  Wir möchten die Begegnung absprechen
  Wir überholen nicht
  Bitte nicht überholen
  Überholen ist nicht möglich
  Wir bleiben hinter Ihnen
radio-check: |
  Funkprobe
  Wie hören Sie mich
  Erbitte Radiocheck
  Können Sie mich verstehen
  Bitte um eine Verständigungsprobe
  Wie ist die Verständigung
  Ich teste mein neues Funkgerät, wie komme ich an
  Funktest, eins, {number}, {number}
  Bin ich klar und deutlich zu hören
  Frage, Empfangsqualität meiner Aussendung
  Dies ist ein Testanruf, kein Notfall
  Ich weiß nicht, ob mein Gerät sendet, empfangen Sie mich
  Sprechprobe, wie werde ich aufgenommen
  Wir möchten unsere Funkanlage überprüfen
  Wie ist mein Signal bei Ihnen
  Antenne wurde getauscht, bitte um Empfangsbestätigung zur Probe
  Kommt mein Funkspruch gut bei euch an
  Probeanruf zur Gerätekontrolle
  Geben Sie mir bitte Lautstärke und Verständlichkeit durch
  Funkprobe, wie hören Sie mich
  Ich möchte nur mein Funkgerät testen, kommt das an
  Bitte um eine Verständigungsprobe, das Mikrofon war nass
  Bei uns rauscht es stark
  Können Sie mich laut und deutlich empfangen
  Der Techniker will wissen, wie unser Signal bei Ihnen ankommt
  Dies ist ein Testanruf nach der Reparatur
  Erbitte Empfangsbestätigung zur Überprüfung meiner Funkanlage
  Sprechprobe, bitte sagen Sie mir die Lautstärke
  Wie ist mein Empfang bei Ihnen, klar oder abgehackt
  Wie verstehen Sie mich
  Wie empfangen Sie mich
  Können Sie mich hören
  Ich bitte um eine Funkprobe
  Dies ist eine Funkprobe
  Hören Sie mich
  Ich höre Sie gut
  Ich höre Sie laut und deutlich
  Ich höre Sie nicht
  Ich höre Sie schlecht
  Funkprobe beendet
  Das ist keine Funkprobe
help-any: |
  Wir benötigen Hilfe
  Erbitte sofortige Hilfe
  Brauchen dringend Unterstützung
  Bitte helfen Sie uns
  Hilfe erforderlich
  Ich bitte um Hilfeleistung
  Sofortige Hilfe wird benötigt
  Wer kann uns helfen
  Schicken Sie bitte Hilfe
  Wir kommen allein nicht klar und brauchen Beistand
  Der Havarist bittet um Hilfe
  Fordere Unterstützung an
  Hilfe dringend erbeten
  Bitte kommen Sie uns zu Hilfe
  Wir sind auf fremde Hilfe angewiesen
  Es wird um schnelle Unterstützung gebeten
  Wir müssen gerettet werden
  Ersuche alle Fahrzeuge in der Nähe um Beistand
  Ohne Hilfe schaffen wir es nicht
  Jede Hilfe ist willkommen
  Kann uns jemand unterstützen
  Erbitten umgehende Rettung
  Das Schiff braucht sofort Hilfe, es bleibt keine Zeit
  Bitte Rettungskräfte alarmieren
  Hilfe, Hilfe, bitte schnell
  Wir könnten dringend Hilfe gebrauchen
  Wir benötigen keine Hilfe
  Hilfe ist nicht erforderlich
  Unterstützung wird nicht mehr gebraucht
  Bitte keine Hilfe schicken
  Wir schaffen das nicht allein und brauchen dringend Hilfe
  Erbitte sofortige Hilfeleistung
  Kann uns bitte jemand helfen
  Der Havarist bittet um schnelle Hilfe
  Schicken Sie bitte sofort jemanden, lange halten wir nicht durch
  Hilfe wird dringend benötigt, das Handy hat kein Netz
  Wir bitten alle Fahrzeuge um Beistand
  Ich fordere hiermit Unterstützung an
  Bitte retten Sie uns
  Wir sind auf Hilfe angewiesen, ich bin allein mit {number} Kindern
  Jede Hilfe ist willkommen, egal von wem
  Die Besatzung ersucht um umgehende Unterstützung
  Wir benötigen Rettung, so schnell es geht
  Wir brauchen keine Hilfe
  Unterstützung benötigen wir derzeit keine
  Es muss uns niemand helfen
  Hilfe
  Nein danke, nicht nötig
  Wir brauchen dringend Hilfe
  Wir brauchen sofort Hilfe
  Wir brauchen sofortige Hilfe
  Wir brauchen Hilfe
  Wir benötigen dringend Hilfe
  Wir benötigen sofort Hilfe
  Wir benötigen sofortige Hilfe
  Wir bitten um Hilfe
  Erbitte Hilfe
  Wir brauchen keine Hilfe mehr
  Wir benötigen keine Hilfe mehr
help-firefighting: |
  Benötigen Löschhilfe
  Erbitte ein Feuerlöschboot
  Wir brauchen die Feuerwehr
  Bitte um Hilfe bei der Brandbekämpfung
  Löschboot dringend erforderlich
  Wer kann uns beim Löschen helfen
  Fordere Löschunterstützung an
  Der Havarist bittet um Feuerlöschhilfe
  Bitte alarmieren Sie die Feuerwehr
  Unsere Löscher reichen nicht, wir brauchen Löschkräfte
  Ein Löschschiff wird benötigt
  Feuerwehr erbeten
  Helfen Sie uns, die Flammen zu löschen
  Wir brauchen Fahrzeuge mit Löschkanone
  Es wird um Unterstützung beim Löschen des Feuers gebeten
  Bitte Feuerwehrboot entsenden
  Brauchen dringend weitere Feuerlöscher und Löschschaum
  Die Feuerwehr soll sofort kommen
  Ersuche um Brandbekämpfung von außen
  Löschtrupp mit Atemschutz an Bord nötig
  Kann jemand zum Löschen kommen
  Feuerwehreinsatz notwendig
  Wir sind auf ein Löschboot angewiesen
  Bitte verständigen Sie die Hafenfeuerwehr
  Ohne Feuerwehr geht es nicht, bitte schicken
  Hilfe zum Ablöschen des Brandes gesucht
  Keine Löschhilfe nötig
  Wir brauchen die Feuerwehr nicht
  Ein Löschboot wird nicht mehr benötigt
  Wir verzichten auf Löschunterstützung
  Unsere Löscher sind leer, wir brauchen die Feuerwehr
  Benötigen dringend Hilfe bei der Brandbekämpfung
  Der Frachter fordert ein Feuerlöschboot an
  Bitte alarmieren Sie die Feuerwehr, wir haben kein Handynetz
  Wer Feuerlöscher an Bord hat, bitte sofort zu uns bringen
  Erbitte Löschunterstützung von der Wasserseite
  Wir brauchen Löschschaum, mit Wasser geht es nicht
  Ein Löschboot wird dringend benötigt
  Wir bräuchten Feuerwehrleute mit Atemschutz an Bord
  Gibt es ein Schiff mit Löschkanone, das zu uns kommen kann
  Schicken Sie uns bitte einen Löschtrupp
  Die Feuerwehr soll bitte zum Anleger kommen
  Er verlangt Unterstützung durch Löschkräfte
  Die Feuerwehr brauchen wir nicht
  Löschhilfe ist nicht mehr erforderlich
  Beim Löschen braucht uns keiner zu helfen
  Ein Feuerlöschboot wäre überflüssig
  Wir brauchen dringend Löschhilfe
  Wir brauchen dringend die Feuerwehr
  Wir brauchen Löschhilfe
  Wir benötigen dringend Löschhilfe
  Wir benötigen dringend die Feuerwehr
  Wir benötigen Löschhilfe
  Wir benötigen die Feuerwehr
  Bitte schicken Sie die Feuerwehr
  Bitte schicken Sie ein Löschboot
  Wir brauchen keine Löschhilfe
  Wir brauchen keine Feuerwehr
  Wir benötigen keine Löschhilfe
  Wir benötigen keine Feuerwehr
help-tow: |
  Benötigen Schlepphilfe
  Erbitte einen Schlepper
  Wir müssen abgeschleppt werden
  Wer kann uns in Schlepp nehmen
  Bitte schleppen Sie uns ab
  Schlepperhilfe erforderlich
  Fordere ein Schleppboot an
  Der Havarist bittet um Abschleppen
  Wir kommen allein nicht weg und brauchen einen Schlepp
  Bitte nehmt uns auf den Haken
  Ein Schlepper wird dringend benötigt
  Suche ein Fahrzeug, das uns freischleppt
  Es wird um Schleppunterstützung gebeten
  Wir bitten darum, eingeschleppt zu werden
  Schicken Sie uns ein Boot zum Abschleppen
  Können Sie unsere Schleppleine übernehmen und uns ziehen
  Schlepp zum nächsten Liegeplatz erbeten
  Ersuche um Schlepperassistenz
  Wer zieht uns frei
  Ohne Schlepper geht es nicht, bitte einen schicken
  Bitte nehmen Sie uns längsseits und schleppen uns weg
  Das Boot muss aus dem Fahrwasser geschleppt werden
  Wir sind auf Abschlepphilfe angewiesen
  Keine Eile, aber wir bräuchten einen Schlepper
  Bitte einen Abschleppdienst verständigen
  Könnte uns einer ins Schlepptau nehmen
  Schleppfahrzeug gesucht
  Keine Schlepphilfe erforderlich
  Wir müssen nicht abgeschleppt werden
  Der Schlepper wird nicht mehr gebraucht
  Abschleppen ist unnötig
  Wir kommen allein nicht weg und brauchen Schlepphilfe
  Erbitte einen Schlepper, eine Leine liegt bereit
  Die Yacht bittet darum, in Schlepp genommen zu werden
  Wer kann uns an den Haken nehmen
  Bitte schicken Sie ein Schleppboot, wir wiegen {number} Tonnen
  Wir benötigen ein Fahrzeug, das uns aus dem Fahrwasser zieht
  Schleppunterstützung dringend erforderlich
  Der Frachter hat Schlepperhilfe angefordert
  Würde uns jemand längsseits nehmen und in den Hafen bringen
  Ich suche ein Boot zum Abschleppen, unseres ist nur {number} Meter lang
  Wir bitten um eine Schleppverbindung, der Anker hält nicht mehr lange
  Können Sie uns einen Abschleppdienst organisieren
  Ein Schlepper wird benötigt, Pumpen nicht
  Schlepphilfe wird nicht benötigt
  Einen Schlepper wollen wir keinen
  Der Schlepper hat sich erledigt, wir brauchen ihn nicht mehr
  Wir brauchen dringend Schlepphilfe
  Wir brauchen dringend einen Schlepper
  Wir brauchen Schlepphilfe
  Wir brauchen einen Schlepper
  Wir benötigen dringend Schlepphilfe
  Wir benötigen dringend einen Schlepper
  Wir benötigen Schlepphilfe
  Wir benötigen einen Schlepper
  Wir bitten um Schlepphilfe
  Erbitte Schlepphilfe
  Wir brauchen keine Schlepphilfe mehr
  Wir brauchen keinen Schlepper
  Wir benötigen keine Schlepphilfe mehr
  Wir benötigen keinen Schlepper
help-medical: |
  Benötigen ärztliche Hilfe
  Erbitte einen Notarzt
  Wir brauchen dringend einen Arzt
  Medizinische Hilfe erforderlich
  Bitte schicken Sie einen Rettungswagen
  Fordere den Rettungsdienst an
  Das Schiff bittet um medizinische Unterstützung
  Sanitäter werden an Bord benötigt
  Erbitte funkärztliche Beratung
  Wir können ihn nicht selbst versorgen und brauchen einen Doktor
  Ist ein Arzt in der Nähe, der kommen kann
  Die Person muss sofort ins Krankenhaus gebracht werden
  Es wird um ärztlichen Beistand gebeten
  Rettungshubschrauber mit Notarzt erbeten
  Bitte alarmieren Sie die Ambulanz
  Notärztliche Versorgung dringend nötig
  Ersuche um Krankentransport
  Ein Arzt soll an Bord kommen
  Wer kann medizinisch helfen
  Der Patient muss ärztlich behandelt werden
  Brauchen Erste Hilfe durch Fachpersonal
  Bitte verständigen Sie einen Notarzt, wir haben keine Zeit
  Medizinische Evakuierung angefordert
  Ohne Arzt geht es nicht, bitte einen schicken
  Wir sind auf Rettungssanitäter angewiesen
  Keine ärztliche Hilfe nötig
  Wir brauchen keinen Arzt
  Der Notarzt wird nicht mehr benötigt
  Medizinische Hilfe ist nicht erforderlich
  Wir brauchen dringend einen Arzt, der Verbandkasten reicht nicht
  Erbitte ärztliche Hilfe
  Die Yacht bittet um medizinische Unterstützung
  Ist ein Arzt in der Nähe, der zu uns kommen kann
  Bitte verständigen Sie den Rettungsdienst, wir haben kein Netz
  Wir benötigen funkärztliche Beratung
  Ein Notarzt wird an Bord gebraucht
  Sie muss dringend ärztlich versorgt werden
  Der Schiffsführer fordert einen Rettungshubschrauber mit Notarzt an
  Können Sie Rettungssanitäter zur Schleuse schicken
  Medizinische Versorgung ist sofort erforderlich
  Ich muss mit einem Arzt sprechen, bitte verbinden Sie mich
  Schicken Sie uns bitte medizinisches Personal
  Einen Arzt brauchen wir nicht
  Bitte keinen Rettungswagen schicken
  Niemand muss ärztlich versorgt werden
  Ärztliche Hilfe lehnt er ab
  Wir brauchen dringend ärztliche Hilfe
  Wir brauchen ärztliche Hilfe
  Wir brauchen einen Arzt
  Wir benötigen dringend ärztliche Hilfe
  Wir benötigen dringend einen Arzt
  Wir benötigen ärztliche Hilfe
  Wir benötigen einen Arzt
  Wir benötigen medizinische Hilfe
  Bitte schicken Sie einen Notarzt
  Wir brauchen keine ärztliche Hilfe
  Wir benötigen keinen Arzt
  Wir benötigen keine ärztliche Hilfe
withdraw: |
  Ich nehme meine Dringlichkeitsmeldung von {number} Uhr zurück
  Rücknahme meiner Dringlichkeitsmeldung von {number}
  Meine Dringlichkeitsmeldung von {number} Uhr ist aufgehoben
  Hiermit hebe ich die Dringlichkeitsmeldung von {number} auf
  Ich widerrufe meine Dringlichkeitsmeldung von {number} Uhr
  Wir ziehen unsere Dringlichkeitsmeldung von {number} zurück
  Aufhebung der Dringlichkeitsmeldung, gesendet um {number}
  Die um {number} Uhr ausgesendete Dringlichkeitsmeldung wird zurückgenommen
  Unsere Dringlichkeitsmeldung von {number} gilt nicht mehr
  Dringlichkeitsmeldung {number} hat sich erledigt
  Widerruf meines Dringlichkeitsrufs von {number} Uhr
  Meine Pan-Pan-Meldung von {number} ist hinfällig
  Ich annulliere die Dringlichkeitsmeldung von {number}, wir brauchen keine Hilfe mehr
  Storniere meinen Dringlichkeitsanruf von {number}
  Der Motor läuft wieder, die Dringlichkeitsmeldung von {number} Uhr wird zurückgezogen
  Ich möchte meine Dringlichkeitsmeldung von {number} zurücknehmen
  Bitte betrachten Sie unsere Dringlichkeitsmeldung von {number} als gegenstandslos
  Um {number} habe ich eine Dringlichkeitsmeldung abgegeben, diese ist nicht mehr gültig
  Ich nehme meine Sicherheitsmeldung von {number} Uhr zurück
  Rücknahme der Sicherheitsmeldung von {number}
  Unsere Sicherheitsmeldung von {number} Uhr wird aufgehoben
  Hebe meine Sicherheitsmeldung von {number} hiermit auf
  Die Sicherheitsmeldung von {number} Uhr wird widerrufen
  Aufhebung meiner um {number} gesendeten Sicherheitsmeldung
  Sicherheitsmeldung von {number} bitte streichen
  Das Fahrwasser ist wieder frei, meine Sicherheitsmeldung von {number} ist zurückgenommen
  Meine Sicherheitsmeldung von {number} ist nicht mehr gültig
  Sicherheitsmeldung {number} erledigt
  Widerruf unseres Sicherheitsrufs von {number} Uhr
  Meine Sécurité-Meldung von {number} ist hinfällig
  Wir annullieren die Sicherheitsmeldung von {number}, es besteht keine Gefahr mehr
  Der Sicherheitsanruf von {number} wird storniert
  Entwarnung, unsere Sicherheitsmeldung von {number} Uhr gilt nicht mehr
  Wir möchten die Sicherheitsmeldung von {number} zurückziehen
  Ich erkläre meine Sicherheitsmeldung von {number} für ungültig
  Um {number} gaben wir eine Sicherheitsmeldung ab, sie ist jetzt gegenstandslos
  Rücknahme meiner Dringlichkeitsmeldung von {number}, wir kommen allein weiter
  Unsere Dringlichkeitsmeldung von {number} Uhr hat sich erledigt
  Hiermit widerrufe ich den Dringlichkeitsruf von {number} Uhr
  Bitte streichen Sie meine Pan-Pan-Meldung von {number}
  Der Arzt ist an Bord, damit ist meine Dringlichkeitsmeldung von {number} Uhr hinfällig
  Die um {number} Uhr gesendete Dringlichkeitsmeldung wird hiermit annulliert
  Meine Dringlichkeitsmeldung von heute {number} Uhr möchte ich zurücknehmen
  Rücknahme der Sicherheitsmeldung von {number}, das Fahrwasser ist wieder frei
  Unsere Sicherheitsmeldung von {number} Uhr ist gegenstandslos
  Widerruf meiner Sicherheitsmeldung von {number} Uhr
  Meine Sécurité-Meldung von {number} kann gestrichen werden
  Die Tonne liegt wieder, die Sicherheitsmeldung von {number} Uhr hat sich damit erledigt
  Die um {number} Uhr ausgesendete Sicherheitsmeldung nehmen wir hiermit zurück
  Ich erkläre meine Sicherheitsmeldung von {number} Uhr für beendet
  Ich widerrufe meine Meldung von {number} Uhr
  Ich storniere meine Meldung von {number} Uhr
  Ich nehme meine Dringlichkeitsmeldung zurück
  Ich nehme meine Sicherheitsmeldung zurück
  Ich nehme meine Meldung zurück
  Die Meldung von {number} Uhr {number} ist aufgehoben
neutral: |
  Unser Rumpf ist weiß mit blauem Streifen
  Das Boot ist {number} Meter lang
  Alle tragen Rettungswesten
  Wir bleiben auf Empfang
  Tiefgang {number} Meter
  Wind aus West, Stärke {number}
  Wir haben Kies geladen
  Das Schiff fährt unter deutscher Flagge
  Ich melde mich später wieder
  Die Sicht ist gut
  Unsere Positionslichter sind eingeschaltet
  Es handelt sich um ein Charterboot
  Die Besatzung ist ruhig
  Ich spreche nicht gut Englisch
  Wir sind auch über Handy erreichbar
  Kein Gefahrgut an Bord
  Stahlrumpf, Baujahr {number}
  Vielen Dank und gute Wache
  Der Eigner ist nicht an Bord
  Wir führen ein graues Beiboot mit
  Der Tank ist halb voll
  Die Reederei ist informiert
  {number} Feuerlöscher gehören zur Ausrüstung
  Der Schiffsführer steht am Ruder
  Es regnet leicht
  Die Maschine wurde letzte Woche gewartet
  Wir sind eine weiße Motoryacht mit blauem Verdeck
  Unser Boot ist {number} Meter lang und hat {number} Meter Tiefgang
  Der Wind kommt aus West mit Stärke {number}
  Wir haben achthundert Tonnen Weizen geladen
  Die Positionslichter sind eingeschaltet
  Der Eigner ist telefonisch informiert
  Die Strömung ist hier ziemlich kräftig
  Der Dieseltank ist noch halb voll
  Der Schiffsführer spricht Deutsch und Niederländisch
  Die Sicht ist gut, es nieselt leicht
  Die Fender hängen an Steuerbord
  Ich stehe mit einer gelben Jacke auf dem Vordeck
  Wir führen keine gefährlichen Güter
  Das Boot ist aus Stahl, Baujahr {number}
  Der Motor läuft normal, das Ruder arbeitet einwandfrei
position: |
  Wir befinden uns bei {river} Kilometer {number} zu Tal
  Wir befinden uns bei {river} Kilometer {number} zu Berg
  Wir befinden uns bei {river} Kilometer {number}
  Wir sind bei {river} Kilometer {number} zu Tal
  Wir sind bei {river} Kilometer {number} zu Berg
  Wir sind bei {river} Kilometer {number}
  Standort {river} Kilometer {number} zu Tal
  Standort {river} Kilometer {number} zu Berg
  Standort {river} Kilometer {number}
  Position {river} Kilometer {number} zu Tal
  Position {river} Kilometer {number} zu Berg
  Position {river} Kilometer {number}
  Unsere Position ist {river} Kilometer {number} zu Tal
  Unsere Position ist {river} Kilometer {number} zu Berg
  Unsere Position ist {river} Kilometer {number}
  Mein Standort ist {river} Kilometer {number} zu Tal
  Mein Standort ist {river} Kilometer {number} zu Berg
  Mein Standort ist {river} Kilometer {number}
  Wir fahren zu Berg bei Kilometer {number}
  Wir fahren zu Berg bei Stromkilometer {number}
  Wir fahren zu Tal bei Kilometer {number}
  Wir fahren zu Tal bei Stromkilometer {number}
  Zu Berg bei Kilometer {number}
  Zu Berg bei Stromkilometer {number}
  Zu Tal bei Kilometer {number}
  Zu Tal bei Stromkilometer {number}
  Wir sind auf dem {river} bei Kilometer {number}
  Wir sind auf der {river} bei Kilometer {number}
  In der Bergfahrt bei {river} Kilometer {number}
  In der Talfahrt bei {river} Kilometer {number}
  Bei Kilometer {number} Komma {number} am linken Ufer
  Bei Kilometer {number} Komma {number} am rechten Ufer
  Bei Kilometer {number} Komma {number} in der Mitte des Fahrwassers
  Bei Kilometer {number} Komma {number}
  Wir liegen oberhalb von {place}
  Wir liegen unterhalb von {place}
  Wir liegen in Höhe von {place}
  Wir liegen in der Nähe von {place}
  Wir sind oberhalb von {place}
  Wir sind unterhalb von {place}
  Wir sind in Höhe von {place}
  Wir sind in der Nähe von {place}
  Position {number} Seemeilen nördlich von {place}
  Position {number} Seemeilen südlich von {place}
  Position {number} Seemeilen östlich von {place}
  Position {number} Seemeilen westlich von {place}
  Wir sind {number} Seemeilen nördlich von {place}
  Wir sind {number} Seemeilen südlich von {place}
  Wir sind {number} Seemeilen östlich von {place}
  Wir sind {number} Seemeilen westlich von {place}
  {number} Seemeilen nördlich von {place}
  {number} Seemeilen südlich von {place}
  {number} Seemeilen östlich von {place}
  {number} Seemeilen westlich von {place}
  Position {number} Grad {number} Komma {number} Minuten Nord, {number} Grad {number} Minuten Ost
  Position {number} Grad {number} Komma {number} Minuten Nord, {number} Grad {number} Minuten West
  Position {number} Grad {number} Minuten Nord, {number} Grad {number} Minuten Ost
  Position {number} Grad {number} Minuten Nord, {number} Grad {number} Minuten West
  Wir fahren stromaufwärts Richtung {place}
  Wir fahren stromabwärts Richtung {place}
  {number} Meter vor der Schleuse
  {number} Meter vor der Brücke
time: |
  Um {number} Uhr {number}
  Um {number} Uhr
  Es ist {number} Uhr {number}
  Es ist {number} Uhr
  Seit {number} Uhr {number}
  Seit {number} Uhr
  Uhrzeit {number} Uhr {number}
  Uhrzeit {number} Uhr
  Gegen {number} Uhr {number}
  Gegen {number} Uhr
  Um {number} Uhr Ortszeit
  Vor {number} Minuten
  Seit {number} Minuten
  In etwa {number} Minuten
  Heute um {number} Uhr
persons: |
  Wir haben {number} Personen an Bord
  Wir haben {number} Menschen an Bord
  Wir haben {number} Leute an Bord
  Es sind {number} Personen an Bord
  Es sind {number} Menschen an Bord
  Es sind {number} Leute an Bord
  Es befinden sich {number} Personen an Bord
  Es befinden sich {number} Menschen an Bord
  Es befinden sich {number} Leute an Bord
  Wir sind {number} Personen an Bord
  Wir sind {number} Menschen an Bord
  Wir sind {number} Leute an Bord
  {number} Personen an Bord
  {number} Menschen an Bord
  {number} Leute an Bord
  An Bord sind {number} Personen
  An Bord befinden sich {number} Personen
  Ich bin allein an Bord
  Eine Person an Bord
  Wir sind zu zweit
  Wir sind zu dritt
  Wir sind zu viert
  {number} Erwachsene und {number} Kinder
  {number} Mann Besatzung
  {number} Personen, davon eine verletzt
channel: |
  Auf Kanal {number}
  Bitte auf Kanal {number}
  Wir bleiben auf Kanal {number}
  Wir hören auf Kanal {number}
  Ich rufe auf Kanal {number}
  Wir sind auf Kanal {number}
  Kanal {number}
  Bitte wechseln Sie auf Kanal {number}
  Wir wechseln auf Kanal {number}
  Ich schalte auf Kanal {number}
  Gehen Sie auf Kanal {number}
  Antworten Sie auf Kanal {number}
  Arbeitskanal {number}
  Empfangen auf Kanal {number}
  Ich schlage Kanal {number} vor
identity: |
  Hier ist die {type} {name}
  Hier ist das {type} {name}
  Hier ist {type} {name}
  Hier spricht die {type} {name}
  Hier spricht das {type} {name}
  Hier spricht {type} {name}
  Hier ist {name}
  Hier ist {shore}
  Hier spricht {name}
  Hier spricht {shore}
  Rufzeichen {letters} {number}
  Mein Rufzeichen ist {letters} {number}
  Unser Rufzeichen ist {letters} {number}
  {type} {name}, Rufzeichen {letters} {number}
  {type} {name}, {letters} {number}
  {shore}, hier ist {type} {name}
  {name}, hier ist {shore}
  Unser Schiff heißt {name}
  Der Schiffsname ist {name}
  An alle Funkstellen
  An alle Schiffsfunkstellen
spelling: |
  Ich buchstabiere {letters}
  Ich buchstabiere den Namen {letters}
  Ich buchstabiere das Rufzeichen {letters}
  Buchstabiert {letters}
  {name}, ich buchstabiere {letters}
  {place}, ich buchstabiere {letters}
  Bitte buchstabieren Sie den Namen
  Bitte buchstabieren Sie
corrections: |
  Berichtigung, Kilometer {number}
  Berichtigung, {number} Personen an Bord
  Ich wiederhole, Kilometer {number}
  Ich wiederhole, {number} Personen an Bord
  Ich korrigiere, Kilometer {number}
  Ich korrigiere, {number} Personen an Bord
  Nein, Kilometer {number}
  Nein, {number} Personen an Bord
  Berichtigung, Rufzeichen {letters} {number}
  Ich wiederhole, {type} {name}
  Entschuldigung, ich meine Kanal {number}
  Zu Berg, nein, zu Tal
  Nicht Backbord, sondern Steuerbord
  Korrektur, {number} Uhr
  Ich fange noch einmal an
asides: |
  Der Rumpf ist weiß
  Der Rumpf ist blau
  Der Rumpf ist rot
  Der Rumpf ist grün
  Der Rumpf ist schwarz
  Unser Boot ist {number} Meter lang
  Unser Boot ist {number} Meter breit
  Alle Personen tragen Rettungswesten
  Alle Personen tragen Schwimmwesten
  Wir tragen Rettungswesten
  Wir tragen Schwimmwesten
  Wir bleiben auf Empfang
  Wir bleiben hörbereit
  Wir warten auf Antwort
  Wir bleiben an Bord
  Wir melden uns wieder
  Wir haben Anker geworfen
  Wir haben Kies geladen
  Das Wetter ist gut
  Das Wetter ist schlecht
  Es regnet
  Es wird dunkel
  Wind aus Nord, Stärke {number}
  Wind aus Süd, Stärke {number}
  Wind aus West, Stärke {number}
  Wind aus Ost, Stärke {number}
  Die Strömung ist stark
  Alle sind wohlauf
  Wir sind auf dem Weg nach {place}
  Wir kommen aus {place}
  Tiefgang {number} Meter
  Bitte vorsichtig fahren
  Bitte Abstand halten
  Bitte langsam vorbeifahren
  Bitte Sog und Wellenschlag vermeiden
  Die Schifffahrt wird um Vorsicht gebeten
  Guten Morgen
  Guten Tag
  Guten Abend
closings: |
  Bitte kommen
  Kommen
  Ende
  Over
  Out
  Over and out
  Ende und aus
  Kommen bitte
  Danke, Ende
  Verstanden, Ende
  Gute Fahrt
  Gute Wache
  Tschüss
  Auf Wiederhören
  Bitte melden
  Ende der Meldung
chatter: |
  Wie bitte
  Ich weiß es nicht
  Ich weiß nicht
  Danke schön
  Danke
  Vielen Dank
  Keine Ahnung
  Hallo
  Ja
  Nein
  Okay
  Weiter
  Hilfe
  Stopp
  Noch einmal bitte
  Noch mal bitte
  Moment bitte
  Was soll ich sagen
  Was soll ich tun
  Das habe ich nicht verstanden
  Kannst du das wiederholen
  Bitte langsamer
  Nächste Aufgabe
  Zeig mir die Lösung
  Gib mir einen Tipp
  War das richtig
  Was war falsch
  Ich möchte aufhören
  Das ist nur ein Test
  Wie geht das
exchanges: |
  Bitte warten Sie, bis der Frachter ausgefahren ist
  Verstanden, wir warten, bis der Frachter ausgefahren ist
  Wir warten vor der Schleuse
  Sie können jetzt einfahren
  Sie können einfahren
  Die Kammer ist frei
  Machen Sie an Backbord fest
  Machen Sie an Steuerbord fest
  Wir fahren ein und machen an Backbord fest
  Wir fahren ein und machen an der Backbordseite fest
  Wir fahren ein und machen an Steuerbord fest
  Einverstanden, Steuerbord an Steuerbord
  Einverstanden, Backbord an Backbord
  Folgt Ihnen noch Bergfahrt
  Kommt hinter Ihnen noch ein Schiff
  Hinter uns folgt ein Schubverband
  Hinter uns folgt niemand
  Hinter uns fährt ein Schubverband
  Hinter uns fährt niemand
  Die Strecke vor Ihnen ist wieder frei
  Die Strecke vor Ihnen ist noch gesperrt
  Die Strecke ist wieder frei
  Die Strecke ist noch gesperrt
  Verstanden, die Strecke ist frei, danke
  Danke für die Auskunft
  Wir schicken einen Rettungswagen zum nächsten Anleger
  Wir schicken einen Krankenwagen zum nächsten Anleger
  Legen Sie dort an
  Verstanden, wir legen am nächsten Anleger an
  Wir haben Ihre Meldung erhalten
  Wir haben Ihre Meldung verstanden
  Wir kommen zu Hilfe
  Hilfe ist unterwegs
  Wir sind in {number} Minuten bei Ihnen
  Bitte halten Sie Funkstille
  Bitte wiederholen Sie
  Der Notverkehr ist beendet
  Negativ, das geht nicht
  Alles klar, kein Problem
  Antwort {letters}
  Ich nehme {letters}
  Ich glaube {letters}
  Erst {letters}, dann {letters} und zuletzt {letters}
  Mayday
  Mayday Relay
  Pan Pan
  Sécurité
  Kein Vorrangzeichen
  Routine
  Silence Mayday
  Silence Fini
  Silence Détresse
  Prudence
  Kanal {number} mit {number} Watt
  Kanal {number}
  Nautische Information, Kanal {number}, {number} Watt
  Schiff Schiff, Kanal {number}, {number} Watt
  Verkehrskreis Nautische Information
  Verkehrskreis Schiff Hafenbehörde
  Verkehrskreis Funkverkehr an Bord
  Mit kleiner Leistung
  Mit voller Leistung
  Nur Sprechfunk
  Erst Notalarm, dann Sprechfunk auf Kanal {number}
  {number} Minuten
  Gar nicht
  Der Schiffsführer
  Der Kapitän
  Der Eigner
  Der Inhaber des Funkzeugnisses
  Die nächste Landfunkstelle
  Die Revierzentrale
  Die Wasserschutzpolizei
  Sofort abbrechen, zuhören und mitschreiben
  Das Gespräch zügig zu Ende führen
  Allen Funkstille gebieten
  Nur wenn ich helfen kann
  Immer, wenn ich sie verstanden habe
  Erst nach einer Viertelstunde
  Die Funkstelle, die den Notverkehr leitet
  Jedes Schiff, das zuhört
  Das Schiff in Not oder die leitende Funkstelle
  Eine Küstenfunkstelle oder Seenotleitstelle
  Wer zuerst bestätigt hat
  Nur auf Kanälen der Nautischen Information
  Überall
  Nirgends
  Auf dem Kanal der Revierzentrale
  Auf einem anderen Kanal
  Ich spreche gleich meine Meldung
  Ich warte auf die Bestätigung
  Ich drücke die rote Taste
  Gerät ausschalten und wieder einschalten
  Alarm auf Kanal {number} widerrufen
  Art des Notfalls wählen, Position eingeben, Zeit eingeben
dismasting: |
  Unser Mast ist gebrochen
  Wir haben einen Mastbruch
  Der Mast ist von oben gekommen und liegt im Wasser
  Wir sind entmastet und treiben
  In einer Böe ist der Mast abgeknickt
  Wir haben das Rigg verloren
  Wir haben keinen Mastbruch
  Der Mast ist nicht gebrochen
dragging-anchor: |
  Unser Anker hält nicht
  Der Anker slippt, wir treiben auf das Ufer zu
  Wir treiben vor Anker
  Der Anker ist ausgebrochen
  Unser Anker findet keinen Halt
  Der Anker rutscht über den Grund
  Der Anker slippt nicht
  Der Anker hält wieder
gale-warning: |
  Sturmwarnung für die nächsten Stunden
  Es werden schwere Böen erwartet
  Von Westen zieht ein Sturm auf
  Starkwind mit Böen bis Windstärke {number}
  Warnung vor einem Unwetter
  Es ist mit Orkanböen zu rechnen
  Es wird kein Sturm erwartet
  Der Sturm ist abgeflaut
berth-request: |
  Wir bitten um einen Liegeplatz
  Haben Sie einen Liegeplatz für eine Nacht
  Wir suchen einen Gastliegeplatz für ein Boot von {number} Metern
  Wo können wir anlegen
  Ist bei Ihnen noch ein Platz frei
  Wir möchten im Hafen übernachten
  Wir brauchen keinen Liegeplatz
  Wir möchten nicht anlegen
eta: |
  Unsere voraussichtliche Ankunft ist um {number} Uhr
  Wir treffen gegen {number} Uhr ein
  Wir kommen um {number} Uhr an
  Wir erreichen den Hafen in {number} Minuten
  Ankunftszeit {number} Uhr
  Wir sind voraussichtlich um {number} Uhr bei Ihnen
  Wir kommen heute nicht mehr an
  Wir haben noch keine Ankunftszeit
help-helicopter: |
  Wir benötigen einen Hubschrauber
  Bitte schicken Sie einen Rettungshubschrauber
  Wir brauchen Hilfe aus der Luft
  Erbitte Abbergung durch Hubschrauber
  Ein Helikopter wird dringend gebraucht
  Fordern Sie bitte die Luftrettung an
  Wir brauchen keinen Hubschrauber
  Ein Hubschrauber ist nicht nötig
help-divers: |
  Wir benötigen Taucher
  Bitte schicken Sie Rettungstaucher
  Wir brauchen einen Taucher für die Schraube
  Erbitte Unterstützung durch Taucher
  Taucher werden dringend gebraucht
  Bitte alarmieren Sie eine Tauchgruppe
  Wir brauchen keine Taucher
  Taucher sind nicht nötig
