# Sums of people, bearings, dates and what a task agrees; model-labelled. The rules were shaped on them.
tasks:
  persons-at-sea: {rulebook: src, procedure: distress, own: {type: sailing yacht, name: Wanda, call_sign: DK3051}, position: {lat: 54-21 N, lon: 010-44 E}, situation: fire, help: any, persons: 5}
  persons-inland: {rulebook: ubi, procedure: distress, own: {type: Motorboot, name: Wanda, call_sign: DK3051}, position: {waterway: Rhein, km: 593, heading: downstream}, situation: fire, help: any, persons: 5}
  kilometre: {rulebook: ubi, procedure: distress, own: {type: Motorboot, name: Wanda, call_sign: DK3051}, position: {waterway: Rhein, km: 593, heading: downstream}, situation: fire, help: any}
  compass-point: {rulebook: src, procedure: distress, own: {type: sailing yacht, name: Wanda, call_sign: DK3051}, position: {distance_nm: 3, direction: east, of: Kiel Lighthouse}, situation: fire, help: any}
  bearing: {rulebook: src, procedure: distress, own: {type: sailing yacht, name: Wanda, call_sign: DK3051}, position: {distance_nm: 2, bearing: 230, of: Helgoland}, situation: fire, help: any, course: 45, speed_kn: 5}
  from-a-lock: {rulebook: ubi, procedure: distress, own: {type: Motorboot, name: Wanda, call_sign: DK3051}, position: {distance_km: 0.5, direction: above, of: Schleuse Lehmen}, situation: fire, help: any}
  date-and-time: {rulebook: src, procedure: distress, own: {type: sailing yacht, name: Wanda, call_sign: DK3051}, position: {lat: 54-21 N, lon: 010-44 E}, situation: fire, help: any, time: '09:35', date: '2027-08-14'}
  description: {rulebook: src, procedure: distress, own: {type: sailing yacht, name: Wanda, call_sign: DK3051}, position: {lat: 54-21 N, lon: 010-44 E}, situation: fire, help: any, description: white hull}
  side: {rulebook: ubi, procedure: routine-reply, own: {name: Veritas, type: Motorschiff}, to: {name: Merkur, type: Tankmotorschiff}, situation: passing, side: starboard}
  readability: {rulebook: src, procedure: routine-reply, own: {name: Veritas}, to: {name: Merkur}, situation: radio-check, readability: 5}
  eta: {rulebook: src, procedure: routine, own: {name: Veritas, call_sign: DA1234}, to: {name: Kiel Port}, situation: eta, time: '18:30'}
cases:
  - id: persons-at-sea-1
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Three adults and two children on board. Over"
  - id: persons-at-sea-2
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Skipper and four crew on board. Over"
  - id: persons-at-sea-3
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 4 guests plus skipper. Over"
  - id: persons-at-sea-4
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 persons on board, 2 of them injured. Over"
  - id: persons-at-sea-5
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 persons on board including 2 children. Over"
  - id: persons-at-sea-6
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Five on board, two injured. Over"
  - id: persons-at-sea-7
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 2 crew and 3 passengers. Over"
  - id: persons-at-sea-8
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 3 passengers, 2 crew. Over"
  - id: persons-at-sea-9
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Crew: 2, passengers: 3. Over"
  - id: persons-at-sea-10
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. two men, two women and one child on board. Over"
  - id: persons-at-sea-11
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 persons on board: 3 adults and 2 children. Over"
  - id: persons-at-sea-12
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Myself and four others on board. Over"
  - id: persons-at-sea-13
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. a crew of two and three guests. Over"
  - id: persons-at-sea-14
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. We are five. Over"
  - id: persons-at-sea-15
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 POB. The yacht next to us has 3 persons on board. Over"
  - id: persons-at-sea-16
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 2 adults and 2 children, correction, 3 children. Over"
  - id: persons-at-sea-17
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. two adults, two teenagers and a baby on board. Over"
  - id: persons-at-sea-18
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Five persons on board, two are injured and three are unhurt. Over"
  - id: persons-at-sea-19
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 persons on board, 2 persons injured. Over"
  - id: persons-at-sea-20
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 3 persons on deck and 2 persons below. Over"
  - id: persons-at-sea-21
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. My wife, three children and I are on board. Over"
  - id: persons-at-sea-22
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 2 injured, 5 persons on board in total. Over"
  - id: persons-at-sea-23
    task: persons-at-sea
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 persons on board and one dog. Over"
  - id: persons-at-sea-24
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 adults and 2 children on board. Over"
  - id: persons-at-sea-25
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 crew and 2 passengers. Over"
  - id: persons-at-sea-26
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 persons on board plus 2 children. Over"
  - id: persons-at-sea-27
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 persons on board plus the skipper. Over"
  - id: persons-at-sea-28
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Skipper and five crew. Over"
  - id: persons-at-sea-29
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 3 adults and 3 children. Over"
  - id: persons-at-sea-30
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 7 persons on board, 5 of them injured. Over"
  - id: persons-at-sea-31
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 3 persons on board, 2 injured. Over"
  - id: persons-at-sea-32
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 passengers and 1 crew. Over"
  - id: persons-at-sea-33
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 persons on board, 3 adults and 3 children. Over"
  - id: persons-at-sea-35
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 or 6 persons on board. Over"
  - id: persons-at-sea-36
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 4 persons and a dog on board. Over"
  - id: persons-at-sea-37
    task: persons-at-sea
    errors: [persons]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. 5 adults and a child on board. Over"
  - id: persons-inland-1
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 2 Mann Besatzung und 3 Fahrgäste. Bitte kommen"
  - id: persons-inland-2
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. Drei Erwachsene und zwei Kinder an Bord. Bitte kommen"
  - id: persons-inland-3
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. Ich und vier Gäste an Bord. Bitte kommen"
  - id: persons-inland-4
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. Fünf Personen an Bord, davon zwei verletzt. Bitte kommen"
  - id: persons-inland-5
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Personen an Bord, darunter 2 Kinder. Bitte kommen"
  - id: persons-inland-6
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. Vier Erwachsene und ein Kind. Bitte kommen"
  - id: persons-inland-7
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. Wir sind zu fünft. Bitte kommen"
  - id: persons-inland-8
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. An Bord: 2 Männer, 2 Frauen, 1 Kind. Bitte kommen"
  - id: persons-inland-9
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Personen an Bord, eine Person verletzt. Bitte kommen"
  - id: persons-inland-10
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Personen an Bord. Ein Bergfahrer hat schon angehalten. Bitte kommen"
  - id: persons-inland-11
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Personen an Bord. Ein Frachter kommt uns zu Berg entgegen. Bitte kommen"
  - id: persons-inland-12
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Personen an Bord. Der Schubverband hinter uns fährt zu Berg. Bitte kommen"
  - id: persons-inland-13
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Personen. Ein Tanker liegt bei Kilometer 595. Bitte kommen"
  - id: persons-inland-14
    task: persons-inland
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Personen. Die Bergfahrt soll aufpassen. Bitte kommen"
  - id: persons-inland-15
    task: persons-inland
    errors: [persons]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Erwachsene und ein Kind an Bord. Bitte kommen"
  - id: persons-inland-16
    task: persons-inland
    errors: [persons]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Fahrgäste und 2 Mann Besatzung. Bitte kommen"
  - id: persons-inland-17
    task: persons-inland
    errors: [persons]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 5 Personen und der Schiffsführer an Bord. Bitte kommen"
  - id: persons-inland-18
    task: persons-inland
    errors: [persons]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 zu Tal. Es brennt, brauchen Hilfe. 4 Personen an Bord, davon eine verletzt. Bitte kommen"
  - id: kilometre-1
    task: kilometre
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Als Talfahrer bei Rheinkilometer 593. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: kilometre-2
    task: kilometre
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer äh 593 zu Tal. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: kilometre-3
    task: kilometre
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer fünfhundert, ähm, dreiundneunzig zu Tal. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: kilometre-5
    task: kilometre
    errors: [position]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593, wir sind Bergfahrer. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: kilometre-6
    task: kilometre
    errors: [position]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Ein Frachter ist bei Rheinkilometer 593, wir sind bei Kilometer 595 zu Tal. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: kilometre-9
    task: kilometre
    errors: [position]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 nicht zu Tal sondern zu Berg. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: kilometre-10
    task: kilometre
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer 593 nicht zu Berg sondern zu Tal. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: kilometre-11
    task: kilometre
    errors: [position]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. Rheinkilometer fünf neun ähm vier zu Tal. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: compass-point-1
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 090 degrees from Kiel Lighthouse, 3 miles. Fire on board, need help. Over"
  - id: compass-point-2
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. bearing 095 from Kiel Lighthouse distance 3 miles. Fire on board, need help. Over"
  - id: compass-point-3
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 miles bearing zero eight zero from Kiel Lighthouse. Fire on board, need help. Over"
  - id: compass-point-4
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 nautical miles 100 degrees from Kiel Lighthouse. Fire on board, need help. Over"
  - id: compass-point-5
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. From Kiel Lighthouse bearing 090, 3 miles. Fire on board, need help. Over"
  - id: compass-point-6
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Kiel Lighthouse bears 270 degrees, distance 3 miles. Fire on board, need help. Over"
  - id: compass-point-7
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. bearing 270 to Kiel Lighthouse, 3 miles. Fire on board, need help. Over"
  - id: compass-point-8
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 30 cables east of Kiel Lighthouse. Fire on board, need help. Over"
  - id: compass-point-9
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 miles east of Kiel Lighthouse, course 270 degrees, speed 4 knots. Fire on board, need help. Over"
  - id: compass-point-10
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 miles east of Kiel Lighthouse, wind 270 degrees 20 knots. Fire on board, need help. Over"
  - id: compass-point-11
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 miles east of Kiel Lighthouse, drifting 180 degrees. Fire on board, need help. Over"
  - id: compass-point-12
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 090 degrees true from Kiel Lighthouse 3 miles. Fire on board, need help. Over"
  - id: compass-point-13
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 102 degrees from Kiel Lighthouse, 3 miles. Fire on board, need help. Over"
  - id: compass-point-14
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 270 degrees from Kiel Lighthouse, 3 miles. Fire on board, need help. Over"
  - id: compass-point-15
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Kiel Lighthouse bears 090, 3 miles. Fire on board, need help. Over"
  - id: compass-point-16
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. bearing 090 to Kiel Lighthouse 3 miles. Fire on board, need help. Over"
  - id: compass-point-17
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 cables east of Kiel Lighthouse. Fire on board, need help. Over"
  - id: compass-point-18
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 miles from Kiel Lighthouse, course 090. Fire on board, need help. Over"
  - id: compass-point-19
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 450 degrees from Kiel Lighthouse, 3 miles. Fire on board, need help. Over"
  - id: compass-point-20
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Kiel Lighthouse is 3 miles east of us. Fire on board, need help. Over"
  - id: compass-point-21
    task: compass-point
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Kiel Lighthouse is 3 miles west of us. Fire on board, need help. Over"
  - id: compass-point-22
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 miles east of Kiel Lighthouse, bearing 270 from the lighthouse. Fire on board, need help. Over"
  - id: compass-point-23
    task: compass-point
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 3 miles from Kiel Lighthouse, heading east. Fire on board, need help. Over"
  - id: bearing-1
    task: bearing
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 2 miles southwest of Helgoland, course 045, speed 5 knots. Fire on board, need help. Over"
  - id: bearing-2
    task: bearing
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. bearing 230 from Helgoland 2 miles, heading 045 degrees at five knots. Fire on board, need help. Over"
  - id: bearing-3
    task: bearing
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. bearing 231 from Helgoland 2 miles. Fire on board, need help. Over"
  - id: bearing-4
    task: bearing
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 2 miles west of Helgoland. Fire on board, need help. Over"
  - id: bearing-5
    task: bearing
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 2 miles southwest of Helgoland, course 054, speed 5 knots. Fire on board, need help. Over"
  - id: bearing-6
    task: bearing
    errors: [position]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 2 miles southwest of Helgoland, course 045, speed 6 knots. Fire on board, need help. Over"
  - id: bearing-7
    task: bearing
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. 2 miles southwest of Helgoland. Fire on board, need help. Over"
  - id: from-a-lock-1
    task: from-a-lock
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. 500 Meter oberhalb der Schleuse Lehmen. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: from-a-lock-2
    task: from-a-lock
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. einen halben Kilometer oberhalb der Lehmer Schleuse. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: from-a-lock-3
    task: from-a-lock
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. 0,5 km oberhalb Lehmen Schleuse. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: from-a-lock-4
    task: from-a-lock
    errors: [position]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. 500 Meter unterhalb der Schleuse Lehmen. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: from-a-lock-5
    task: from-a-lock
    errors: [position]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. 5 Kilometer oberhalb der Schleuse Lehmen. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: from-a-lock-6
    task: from-a-lock
    errors: [position]
    call: "Mayday Mayday Mayday this is Motorboot Wanda Wanda Wanda DK3051. Mayday Motorboot Wanda DK3051. 500 Meter oberhalb der Schleuse Koblenz. Es brennt, brauchen Hilfe. Bitte kommen"
  - id: date-and-time-1
    task: date-and-time
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 0935 UTC on 14 August 2027. Fire on board, need help. Over"
  - id: date-and-time-2
    task: date-and-time
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E on August 14th at 0935 UTC. Fire on board, need help. Over"
  - id: date-and-time-3
    task: date-and-time
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E 14.08.2027 0935 UTC. Fire on board, need help. Over"
  - id: date-and-time-4
    task: date-and-time
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 1135 local time, 0935 UTC, 14 August. Fire on board, need help. Over"
  - id: date-and-time-5
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 0935 UTC on 15 August. Fire on board, need help. Over"
  - id: date-and-time-6
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 0935 local time. Fire on board, need help. Over"
  - id: date-and-time-7
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 0935 LT. Fire on board, need help. Over"
  - id: date-and-time-8
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E local time 0935. Fire on board, need help. Over"
  - id: date-and-time-9
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 09:35 CEST. Fire on board, need help. Over"
  - id: date-and-time-10
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 0935 hours local. Fire on board, need help. Over"
  - id: date-and-time-11
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 0935 German time. Fire on board, need help. Over"
  - id: date-and-time-12
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 9:35 am local time. Fire on board, need help. Over"
  - id: date-and-time-13
    task: date-and-time
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E at 2875 UTC. Fire on board, need help. Over"
  - id: description-1
    task: description
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. White hull, red sails. Over"
  - id: description-2
    task: description
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Our hull is white Over"
  - id: description-3
    task: description
    errors: [situation]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, need help. Blue hull. Over"
  - id: description-4
    task: description
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Feuer on board, need help Over"
  - id: description-5
    task: description
    errors: [situation]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Feuer an Bord, brauchen Hilfe Over"
  - id: description-6
    task: description
    errors: [situation]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Feuer an Bord, we need help, wir haben keine Rettungsinsel Over"
  - id: description-7
    task: description
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board near Kieler Förde, need help Over"
  - id: description-8
    task: description
    errors: [time]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board at 2599 UTC, need help Over"
  - id: description-9
    task: description
    errors: [situation]
    call: "Mayday Mayday Mayday this is Wanda Wanda Wanda DK3051. Mayday Wanda DK3051. Position 54-21 N 010-44 E. Fire on board, wir brauchen Hilfe Over"
  - id: side-1
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, einverstanden, Ende"
  - id: side-2
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, verstanden, machen wir so, Ende"
  - id: side-3
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, ja gerne Steuerbord an Steuerbord, Ende"
  - id: side-4
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, Stb-Stb geht klar, Ende"
  - id: side-5
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, kein Problem, Steuerbord an Steuerbord, Ende"
  - id: side-6
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, Steuerbord an Steuerbord, ich halte mich an Backbord, Ende"
  - id: side-7
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, nicht Backbord an Backbord sondern Steuerbord an Steuerbord, Ende"
  - id: side-8
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, Backbord an Backbord, Berichtigung, Steuerbord an Steuerbord, Ende"
  - id: side-9
    task: side
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, Begegnung an Steuerbord, blaue Tafel ist gesetzt, Ende"
  - id: side-11
    task: side
    errors: [situation]
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, nicht einverstanden, Ende"
  - id: side-12
    task: side
    errors: [situation]
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, Begegnung abgelehnt, Ende"
  - id: side-13
    task: side
    errors: [situation]
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, Steuerbord an Steuerbord lehnen wir ab, Ende"
  - id: side-15
    task: side
    errors: [situation]
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, Steuerbord an Backbord, Ende"
  - id: side-16
    task: side
    errors: [situation]
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, lieber Backbord an Backbord, Ende"
  - id: side-17
    task: side
    errors: [situation]
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, verstanden, aber das geht nicht, Ende"
  - id: side-18
    task: side
    errors: [situation]
    call: "Tankmotorschiff Merkur hier ist Motorschiff Veritas, verstanden, wir lehnen ab, Ende"
  - id: readability-1
    task: readability
    call: "Merkur this is Veritas, I read you five, over"
  - id: readability-2
    task: readability
    call: "Merkur this is Veritas, reading you five by five, over"
  - id: readability-3
    task: readability
    call: "Merkur this is Veritas, I read you loud and clear, no problem, over"
  - id: readability-4
    task: readability
    call: "Merkur this is Veritas, I hear you very well, over"
  - id: readability-5
    task: readability
    call: "Merkur this is Veritas, I can hear you, over"
  - id: readability-6
    task: readability
    call: "Merkur this is Veritas, readability five, over"
  - id: readability-7
    task: readability
    call: "Merkur this is Veritas, your signal is excellent, over"
  - id: readability-8
    task: readability
    errors: [situation]
    call: "Merkur this is Veritas, I read you three, over"
  - id: readability-9
    task: readability
    errors: [situation]
    call: "Merkur this is Veritas, I read you two by five, over"
  - id: readability-10
    task: readability
    errors: [situation]
    call: "Merkur this is Veritas, I can barely hear you, over"
  - id: readability-11
    task: readability
    errors: [situation]
    call: "Merkur this is Veritas, I read you weak but readable, over"
  - id: readability-12
    task: readability
    errors: [situation]
    call: "Merkur this is Veritas, I do not read you loud and clear, over"
  - id: readability-13
    task: readability
    errors: [situation]
    call: "Merkur this is Veritas, I cannot hear you, over"
  - id: readability-14
    task: readability
    errors: [situation]
    call: "Merkur this is Veritas, you are breaking up, over"
  - id: readability-15
    task: readability
    errors: [situation]
    call: "Merkur this is Veritas, do you read me loud and clear, over"
  - id: eta-1
    task: eta
    call: "Kiel Port this is Veritas DA1234, our ETA is 1830 UTC, over"
  - id: eta-2
    task: eta
    call: "Kiel Port this is Veritas DA1234, we will arrive at 1830 UTC, over"
  - id: eta-3
    task: eta
    errors: [time]
    call: "Kiel Port this is Veritas DA1234, our ETA is 1930 UTC, over"
