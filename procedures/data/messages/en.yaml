# A finding takes the first sentence that exists of:
# element.problem.reason, any.problem.reason, element.problem, any.problem.
findings:
  any.wrong: You said “{heard}”; it should be “{expected}”.
  any.wrong.two-values: You gave two different values (“{heard}”); it should be “{expected}”. Put a slip right with “correction”.
  any.wrong.agreed: You said “{heard}”; it should be “{expected}”.
  any.missing.agreed: "Say this too: “{expected}”."
  any.form.usual: “{heard}” will be understood, but the proper closing is “{expected}”.
  any.unclear: With “{heard}” I am not sure which value you mean. State it once, clearly.
  any.unclear.tangled: "I cannot make sense of “{heard}”: the text is too long or too tangled. Send only the call, as you would speak it."
  any.count.few: “{word}” came only {said}. Here you say it {due}.
  any.count.many: “{word}” came {said}; {due} is enough.
  any.count.repeat: Say important numbers such as “{heard}” a second time, after “ich wiederhole”.
  any.form.shorthand: I accept “{heard}”, but on the radio you speak every repeat.
  any.form.typo: I read “{heard}” as “{expected}”.
  any.form.alphabet: “{heard}” is from the German spelling alphabet. Radio uses the international one, with Alfa, Bravo, Charlie.
  any.order.call: "The call has a fixed order: {expected}. Yours was: {heard}."
  any.order.swapped: You said “{heard}” where “{expected}” belongs. The station called comes first, then you.
  any.order.early: "The message starts only once the call is complete: {expected}. Yours was: {heard}."
  any.order.message: "The usual order is easier to write down: {expected}."

  signal.missing: “{expected}” is missing at the start. It tells everyone what priority your call has.
  signal.wrong: You opened with “{heard}”. This call opens with “{expected}”.
  signal.wrong.mixed: “{heard}” mixes different signals. Say {word} {due}.
  signal.wrong.mayday-call: You opened with “{heard}”. When your ship or people on board are in immediate danger, you call MAYDAY {due}.
  signal.wrong.mayday-once: You opened with “{heard}”. During distress traffic your call opens with MAYDAY, once.
  signal.wrong.mayday-relay-call: You opened with “{heard}”. When you report someone else's distress, you call MAYDAY RELAY {due}.
  signal.wrong.pan-pan-call: You opened with “{heard}”. This is urgency traffic, about ship or crew with no life in danger. Its signal is PAN PAN, {due}.
  signal.wrong.securite-call: You opened with “{heard}”. Warnings to shipping, and their cancellation, open with SECURITE {due}.
  signal.count.few: "{word} came only {said}. This call opens with {word} {due}."
  signal.count.many: "{word} came {said}; {due} is enough."
  signal.count.half: PAN came {said}. The signal is the two words PAN PAN, and you say it {due}.
  signal.form.medico: The exam's table has no MEDICO. {word} {due} is enough.
  signal.extra: “{heard}” does not belong here. A priority signal stands only where the form puts it.
  signal.extra.none: “{heard}” does not belong in this call. It has no priority signal and opens with the addressee.

  this-is.missing: “{expected}” is missing before your name. It announces who is speaking.
  this-is.wrong: You said “{heard}”. The fixed words before your name are “{expected}”.
  this-is.wrong.no-sender: “{heard}” does not belong in this call. It names no sender; the phrase follows straight on the station called.
  any.wrong.german: You said “{heard}”. This call takes the English form, “{expected}”.
  any.wrong.outdated: Today's exams no longer use “{heard}”. Here you say “{expected}”.
  any.extra.outdated: “{heard}” belongs to the earlier procedure, and today's exams no longer use it.

  addressee.missing: "You did not say whom you are calling: “{expected}”."
  addressee.extra: You called “{heard}”. Your own distress call has no addressee; it is meant for all who hear it.
  addressee.unclear.unwanted: I cannot place “{heard}” in the call. MAYDAY is followed at once by who you are, with no addressee.
  addressee.extra.further: “{heard}” calls a station that does not belong in this call.
  addressee.unclear.loose: I cannot place “{heard}” in the call. Leave out whatever is not part of the form there.
  addressee.wrong.all: You called “{heard}”. This call goes to everyone, so say “{expected}”.
  addressee.wrong.name: You called “{heard}”. Your call goes to “{expected}”.
  addressee.form.shore: “{heard}” is allowed, but “{expected}” can act fastest here. Call it directly.
  sender.missing: "You did not say who is calling: “{expected}”."
  sender.wrong.name: You gave your name as “{heard}”. You are “{expected}”.
  message-header.missing: After the call, the distress message opens with “{expected}”. That is missing.
  message-header.missing.identity: "After the MAYDAY of the distress message, name your ship once more: “{expected}”."
  message-header.wrong.name: In the distress message you said “{heard}”. You are “{expected}”.
  casualty.missing: "The ship in distress is missing: “{expected}”."
  casualty.wrong.name: You named “{heard}”. The ship in distress is “{expected}”.
  any.missing.opening: One MAYDAY is missing before “{heard}”. It opens the distress message.
  any.wrong.opening: You said “{heard}”. The distress message opens with MAYDAY, once.
  any.count.opening: One MAYDAY is enough before the distress message.
  any.extra.this-is: "You said “{heard}”. The MAYDAY of the distress message is followed at once by the ship: “{expected}”."
  any.missing.name: “{heard}” lacks the name “{expected}”.
  any.unclear.name: I am not sure that “{heard}” means “{expected}”. Give the name exactly as the task does.
  any.wrong.spelled: You spelled the name “{heard}”; it should be “{expected}”.
  any.missing.call-sign: “{heard}” lacks the call sign {expected}. Only that tells the ship from others of its name.
  any.wrong.call-sign: You said “{heard}”; the call sign is {expected}. Every character has to be right.
  any.missing.mmsi: “{heard}” lacks the MMSI {expected}. It ties the DSC alert to the ship.
  any.missing.mmsi-dsc: “{heard}” lacks the MMSI {expected}. After a DSC call you give it, so that the two can be matched.
  any.wrong.mmsi: You said “{heard}”; the MMSI is {expected}. All nine digits have to be right.
  any.missing.type: “{heard}” lacks the ship type. Inland, “{expected}” comes before the name.
  any.wrong.type: You said “{heard}”; the ship type is “{expected}”.

  position.missing: "The position is missing: “{expected}”. Without it nobody knows what place you mean."
  position.missing.part: “{heard}” is incomplete. The whole position is “{expected}”.
  position.missing.waterway: "Name the waterway too: “{expected}”."
  position.missing.heading: Give your heading too (“{expected}”).
  position.wrong: You said “{heard}”; it should be “{expected}”. A wrong position sends people to the wrong place.
  position.wrong.heading: You said “{heard}”, but the heading is “{expected}”. Zu Tal is with the current, zu Berg against it.
  position.form.zeros: "Give latitude with two digits and longitude with three: “{expected}”."
  position.wrong.impossible: “{heard}” cannot be right. Minutes stay below 60, latitude goes up to 90 degrees and longitude to 180.
  time.wrong.impossible: “{heard}” cannot be right, as there is no such time.
  time.wrong.local: “{heard}” is local time. At sea it is UTC, so “{expected}”.
  time.form.digits: "“{heard}” can be misunderstood. Give the time in digits: “{expected}”."
  time.missing: Give the time too (“{expected}”).
  time.missing.demanded: The time “{expected}” is missing. It is a fixed part of this call.
  time.wrong: You said “{heard}”; the right time is “{expected}”.
  channel.missing: Name the channel too (“{expected}”).
  channel.missing.demanded: “{expected}” is missing. Without it nobody knows where to go on.
  persons.missing: Say how many are on board too (“{expected}”). The help that is sent depends on it.
  persons.wrong: You said “{heard}”; it should be “{expected}”. Rescuers need to know how many people to look for.

  situation.missing: You did not say what this is about. Say, for example, “{expected}”.
  situation.missing.further: "This is part of the situation too: “{expected}”."
  situation.wrong: You reported “{heard}”, but the situation is another. Say, for example, “{expected}”.
  situation.wrong.denied: “{heard}” denies what you have to report. Say, for example, “{expected}”.
  situation.wrong.other-ship: “{heard}” is about another ship, but this call is about yours. Say, for example, “{expected}”.
  situation.wrong.own-ship: “{heard}” is about your own ship, but another one is in distress. Say, for example, “{expected}”.
  situation.wrong.thing: “{heard}” is not about a person. Say, for example, “{expected}”.
  situation.wrong.over: “{heard}” sounds as if it were over. Report what holds now, for example “{expected}”.
  situation.wrong.asked: With “{heard}” you ask, but you are to report. Say, for example, “{expected}”.
  situation.wrong.refused: With “{heard}” you refuse, but you are to agree. Say, for example, “{expected}”.
  situation.form.german: “{heard}” is German. At sea, distress, urgency and safety messages are spoken in English.
  situation.form.english: “{heard}” is English. Inland, the message is spoken in German.
  situation.wrong.alternative: “{heard}” leaves open what has happened. Commit to one, for example “{expected}”.
  situation.wrong.asks: “{heard}” is a question, but you have to answer. Say, for example, “{expected}”.
  situation.wrong.answers: “{heard}” is an answer, but you have to ask. Say, for example, “{expected}”.
  situation.extra.list: “{heard}” lists several emergencies. Report only what really happened, for example “{expected}”.
  situation.unclear: From “{heard}” I cannot tell for sure what has happened. Name the situation in plain, common words.
  situation.unclear.asks: “{heard}” sounds like a question, but you have to answer. Say it more plainly.
  situation.unclear.answers: “{heard}” sounds like an answer, but you have to ask. Say it more plainly.
  situation.unclear.close: “{heard}” comes close, but is not clear enough for me. Say more exactly what has happened.
  any.unclear.contradiction: “{heard}” sounds contradictory to me. Say it once, clearly.
  help.missing: The request for help is missing. Say what is needed, for example “{expected}”.
  help.wrong: “{heard}” asks for the wrong kind of help. Say, for example, “{expected}”.
  help.wrong.denied: “{heard}” turns down the help that is needed. Say, for example, “{expected}”.
  help.wrong.offered: With “{heard}” you offer help instead of asking for it. Say, for example, “{expected}”.
  help.wrong.asked: With “{heard}” you ask whether help is needed. Ask for it yourself, for example with “{expected}”.
  help.wrong.other-ship: With “{heard}” you ask help for another ship, but this call is about yours. Say, for example, “{expected}”.
  help.wrong.over: “{heard}” sounds as if help had arrived. Ask for it, for example with “{expected}”.
  help.form.plain: Say more exactly what help is needed, for example “{expected}”.
  help.unclear: I am not sure that “{heard}” asks for help. Say outright what is needed.

  spelling.missing: "Spell “{word}”, so that everyone writes it down correctly: {expected}."
  spelling.wrong: "You spelled “{heard}”. “{word}” goes: {expected}."

  phrase.missing: The fixed phrase “{expected}” is missing. It is what gives this call its effect.
  phrase.wrong: You said “{heard}”. The fixed phrase for this case is “{expected}”.
  phrase.extra: “{heard}” belongs to another call, and here it has an effect that you do not want.
  phrase.missing.lead-in: Announce that you are repeating someone else's message, for example with “{expected}”
  phrase.missing.withdrawal: The cancellation itself is missing, for example “{expected}”.
  phrase.missing.message-kind: "“{heard}” does not say what kind of message you are cancelling: “{expected}”."
  phrase.wrong.message-kind: You said “{heard}”, which is the wrong kind of message. Say, for example, “{expected}”.
  phrase.wrong.not-withdrawn: “{heard}” leaves the message in force. Cancel it, for example with “{expected}”.
  phrase.unclear.withdrawal: I am not sure that “{heard}” cancels the message. Say so outright.

  closing.missing: “{expected}” is missing at the end. It tells the others that you have finished.
  closing.wrong.both: “{heard}” contradicts itself. One word asks for an answer, the other ends the exchange. Say only one.
  closing.wrong.language: You closed with “{heard}”. At sea this call closes in English.
  closing.form.awaits: “{heard}” ends the exchange. You expect an answer, so say “{expected}”.
  closing.form.ends: “{heard}” asks for an answer. You expect none here, so say “{expected}”.

  any.form.check-mmsi: “{heard}” cannot be an MMSI, which has exactly nine digits.
  any.form.check-position: I see no position. Give a kilometre, coordinates, or a distance and direction from a place.
  any.form.check-situation: I cannot tell for sure what is the matter. Name the situation in a clear, usual word.
  any.form.check-help: I see no request for help. Say expressly what is needed.
  any.form.check-other-ship: “{heard}” is about another ship. This call is about your own.
  any.form.check-thing: “{heard}” is not about a person.
  any.form.check-over: “{heard}” sounds as if it were over. Report what holds now.
  any.form.check-asked: “{heard}” is a question. Say what is the matter and what you need.
  any.form.check-offered: With “{heard}” you offer help instead of asking for it.
  any.form.check-two-values: “{heard}” gives two different values. Give only the right one.
  any.form.check-type: “{heard}” lacks the ship type. Inland, it comes before the name.
  any.form.check-unnamed: "In “{heard}” I cannot find the name that belongs here: {part}."
  any.form.check-absent: "This part of the call is missing: {part}."
  any.form.check-time: The time is missing. It is a fixed part of this call.
  any.form.check-first-call: That holds for a running exchange. A first call needs your call sign.
  any.form.check-dsc: If a DSC call went first, your MMSI belongs here too.
  any.form.check-go-ahead: This is only the call. The message follows once the shore station says GO AHEAD.
  any.wrong.point: "You said “{heard}”. But this holds: {what}."
  any.unclear.point: "I am not sure what you mean by “{heard}”. Say it plainly: {what}."
  any.missing.point: "I cannot find this in your call, so say it in plain words: {what}."

  any.unclear.say-again: "That did not come through for sure: “{request}”"
  delivery.form.fast: Speak more slowly. The other station has to write it down.
  delivery.form.pause: You paused for {seconds} seconds. Get the call ready before you press the button.

# What a station of this language asks when it has missed a part.
say-again:
  call: Say again your whole call, slowly and clearly.
  signal: Say again the first words of your call, word for word.
  addressee: Say again whom you are calling, word for word and with every repeat.
  this-is: Say again the words before your name.
  sender: Say again who is calling, word for word and with every repeat.
  message-header: Say again the start of your message, up to and including your name.
  casualty: Say again which vessel this is about, word for word as before.
  own-call-sign: Say again your call sign.
  own-mmsi: Say again your MMSI.
  other-call-sign: Say again the other vessel's call sign.
  other-mmsi: Say again the other vessel's MMSI.
  position: Say again the position.
  time: Say again the time.
  channel: Say again the channel.
  situation: Say again what this is about.
  help: Say again what is required.
  persons: Say again the number of persons on board.
  spelling: Spell it again.
  phrase: Say again your message, without the call.
  closing: Say again your last word.

nothing-heard: I heard nothing. Speak close to the microphone and try again.
bad-sound: There is too much noise or echo in the recording for me to be sure of your words. It does not count as an attempt. Find a quiet corner, hold the microphone a hand's width from your mouth and say it again.
earlier-rules: Under the earlier procedure (ubi-classic) you would have passed, but since October 2018 the exam follows the Sprechfunktafel.

elements:
  signal: Priority signal
  addressee: Addressee
  this-is: Introduction
  sender: Sender
  message-header: Start of the distress message
  casualty: Ship in distress
  position: Position
  time: Time
  channel: Channel
  situation: Situation
  help: Help
  persons: Persons
  spelling: Spelling
  phrase: Phrase
  closing: Closing
  delivery: Delivery

times: {1: once, 2: twice, 3: three times, 4: four times, 5: five times, 6: six times, 7: seven times, other: "{count} times"}

# The words of a model answer in a rulebook of this language.
radio:
  point: "."
  km: kilometre {km}
  river-km: "{waterway} kilometre {km}"
  canal-km: "{waterway} kilometre {km}"
  upstream: upstream
  downstream: downstream
  place: near {place}
  coordinate: "{degrees} degrees {minutes} minutes {hemisphere}"
  hemispheres: {N: north, S: south, E: east, W: west}
  miles: "{miles} nautical miles"
  mile: 1 nautical mile
  kilometres: "{km} kilometres"
  by-direction: "{distance} {direction} of {of}"
  by-bearing: "{distance} bearing {degrees} degrees from {of}"
  date: on {day} {month} {year}
  course: course {degrees} degrees
  speed: speed {knots} knots
  starboard: starboard to starboard
  port: port to port
  readability: {5: I read you loud and clear, 4: I read you good, 3: I read you fair, 2: I read you poor, 1: I read you bad}
  directions: {above: upstream, below: downstream}
  time: "{digits} UTC"
  at: at {time}
  channel: channel {value}
  persons: "{value} persons on board"
  person: 1 person on board
  repeat: "{text}, I repeat, {text}"
  spell: "{word}, I spell: {letters}"

# The placeholders of a reference card.
card:
  type: ship type
  own: own name
  to: station called
  casualty: ship in distress
  call-sign: call sign
  mmsi: MMSI
  mmsi-dsc: MMSI after a DSC call
  or: or
  times: "{times}×"
  range: "{fewest}–{most}×"
  optional: may be left out
  position: position
  time: time
  channel: channel
  situation: what it is about
  help: help required
  persons: persons on board
  repeated: with “ich wiederhole”
  received: only for a received message

# The data card of a briefing.
briefing:
  own: You
  to: Other station
  casualty: Casualty
  position: Place
  time: Time
  channel: Channel
  persons: On board
  dsc: call has been sent
  no-dsc: not used
  upstream: going upriver
  downstream: going downriver
  bearing: "{distance} {direction} of {of}"
  miles: NM
  date: Date
  course: Course
  speed: Speed
  description: Looks
  ship-types: {}
