# What people say in calls, from which listening learns which words follow each other. Model-written.
# Placeholders: {number} (any number), {name} (a ship's name), {type} (a ship's type), {shore} (a shore station), {place}, {river}, {letters} (spelled letters).
fire: |
  Fire in the engine room
  We are on fire
  Our boat is burning and we can not stop it
  The galley has caught fire after a gas explosion
  Vessel ablaze from bow to stern
  Flames are coming out of the cabin
  We have a fire on board, no one is hurt
  Electrical fire behind the switchboard, heavy smoke
  It burns in the machine room
  A blaze has broken out in the forward hold
  She reports a fire that is not under control
  The stern is going up in flames
  Cargo has ignited and is still alight
  I can see a burning yacht
  Wheelhouse engulfed in flames, extinguishers not working
  The saloon was set on fire by a faulty heater
  We cannot put out the fire in our battery locker
  We are not on fire
  The fire has been put out
  The stove flared up and the whole galley is on fire
  We cannot put out the fire the extinguisher is empty
  Flames are coming out of the engine hatch, nobody is hurt
  It burns in our cabin we tried with water but it goes on
  We have an electrical fire behind the switch panel
  No injuries fire in the engine room spreading aft
  The trawler's wheelhouse is ablaze, her crew are on the foredeck
  After a gas explosion the saloon is burning
  She reports fire in the cargo hold not under control
  A fire has broken out by the diesel heater and we can't reach it
  Our motor is burning since {number} minutes
  Fuel line burst the whole stern went up in flames
  The blaze in the forepeak is getting worse, the blanket did nothing
  I can see a burning yacht the crew is still on it
  There is no fire on board
  Nothing is burning it was only steam
  The engine never caught fire
  We have fire on board
  We have fire in the engine room
  Fire on board
  I am on fire
  The vessel is on fire
  Our yacht is on fire
  Our ship is burning
  The fire is out of control
  The fire is spreading
  The fire is out
  The fire is extinguished
  The fire is under control
  We have no fire
flooding: |
  We are taking on water
  Flooding in the engine room
  Heavy water ingress through the stern gland
  We have a leak below the waterline
  Water is coming into the boat and we do not know from where
  The hull is holed and water is pouring in
  She has sprung a leak and the pumps cannot cope
  Our cabin is full of water
  Vessel is making water fast
  Forward compartment flooded, no injuries
  A seacock has broken and the boat is filling up
  We have a water break-in in the front of the ship
  Bilge water rising rapidly, pump not working
  The yacht is leaking badly through a crack in her hull
  Seawater is rushing in around the keel bolts
  There is a big hole in our ship and water runs in
  Knee-deep water in the saloon and rising
  We are not taking on water
  The flooding has been stopped
  A seacock has sheared off and we are taking on water fast
  The pump cannot keep up water is over the floorboards
  We have a leak in the bow and cannot close it
  The engine room is flooding through the stern gland
  Nobody hurt heavy water ingress at the keel bolts
  She is holed below the waterline and her pumps are blocked
  The hull has cracked and the sea is pouring in
  The yacht has sprung a leak crew are bailing with buckets
  Our cabin is filling up with water, the plug will not hold
  Engine still runs but the saloon is flooded knee deep
  We are making water through the log fitting
  The coaster reports flooding in her forward hold
  We are not taking on any water
  No sign of a leak anywhere
  Flooding, negative
  We are taking water
  We are flooding
  We are making water
  We have a leak
  We have water ingress
  We have water in the boat
  Water is coming in
  The engine room is flooded
  The pumps cannot cope
  We have no leak
  The leak is stopped
  The flooding is under control
sinking: |
  We are sinking
  Our ship is going down
  Vessel in danger of sinking
  The boat will sink in a few minutes
  We are going under
  She is foundering
  We cannot keep her afloat
  Yacht sinks quickly by the stern
  The vessel has just sunk
  I see a sinking fishing boat
  We are about to sink and have no liferaft
  Sinking fast after the hull broke open
  Our boat goes under, we can not stop it
  Bow already submerged, she will not stay afloat much longer
  The yacht went down a moment ago
  Starting to sink, crew in lifejackets
  A motorboat sank in front of us
  We are no longer sinking
  There is no danger of sinking
  We are sinking, the stern is already under
  Pumps are useless the boat is going down
  The fishing boat is sinking by the bow, her crew are in the raft
  Our ship sinks we can not stop it
  The keel has torn off and we will sink in a few minutes
  Nobody injured yacht sinking fast
  She is foundering, her decks are awash
  A big wave filled the cockpit and now we are going under
  I see a motorboat that sinks only the roof is out of the water
  We can't keep her afloat any longer, she's about to sink
  The hull broke open we have started to sink
  A small yacht has just sunk in front of us
  My boat goes under the buckets are not enough
  The skipper reports that his vessel is slowly sinking
  No fire we are sinking stern first
  We are in no danger of sinking
  The boat does not sink
  She's neither sinking nor likely to
  I am sinking
  The vessel is sinking
  Our boat is sinking
  She is sinking
  We are sinking fast
  We are in danger of sinking
  We are going down
  We are abandoning ship
  The yacht has sunk
  We are not sinking
  The vessel is not sinking
  The vessel is no longer sinking
collision: |
  We have collided with a fishing vessel
  Collision with an unknown object
  We were rammed by a cargo ship
  Another boat has hit us
  We had a crash with a sailing yacht
  {number} vessels have run into each other
  Struck by a ferry on the port side, no injuries
  She has been in collision with a tanker
  A motorboat crashed into our stern
  We could not stop and hit the pier
  Head-on collision, bow badly damaged
  We have been run down by a freighter
  Our ship is collided with another ship
  A speedboat did not give way and smashed into us
  Hull damaged after colliding with a barge
  We got T-boned by a powerboat
  The yacht slammed into a bridge pillar
  We have not collided
  No collision has taken place
  We have collided with a trawler, our bow is smashed
  Could not turn in time collision with a ferry
  A motor yacht rammed us on the port side
  No one hurt we crashed into another sailing boat
  {number} cargo ships have been in collision and are locked together
  We were hit by a coaster that never answered our horn
  A speedboat ran into our stern the rail is gone
  She has struck another vessel while overtaking
  We had a crash with a other ship the side is broken
  We've been run down by a fishing vessel with no lights
  I went full astern but we still hit the other boat
  {number} motorboats smashed into each other at full speed
  Our hull is badly dented after colliding with a dredger
  There has been no collision
  The {number} boats never hit each other
  Nobody rammed us
  We had a collision with another vessel
  We had a collision
  We have had a collision with another vessel
  We have had a collision
  We collided with a fishing vessel
  We collided with an unknown object
  We have collided with an unknown object
  Collision with a cargo ship
  We were hit by another boat
  There was no collision
  We had no collision
  We did not collide
aground: |
  We have run aground
  Vessel aground on a sandbank
  We are stuck on the rocks
  Grounded at low water, no leak
  The yacht is stranded on a reef
  We are hard aground and cannot get off
  Our keel is stuck in the mud
  She ran onto a shoal and is not moving
  We are sitting on the ground with our ship
  Grounding outside the fairway
  We have been driven ashore by the wind
  Boat is high and dry on a bar
  We hit the bottom and are stuck fast
  I can see a beached motor yacht
  Our ship has run on ground
  The depth sounder did not work and we went aground
  We sit on a sand bank and come not free
  We are not aground
  The vessel has been refloated and is no longer grounded
  We have run aground on a sandbank and can't get off
  Full astern did nothing we are hard aground
  The coaster has grounded on a falling tide
  No leak but we are stuck on the rocks
  Our keel is stuck in the mud, the kedge did not hold
  We ran on ground the depth sounder was wrong
  The yacht is stranded on a reef and pounding
  We sit on a sandbank and come not free
  Missed the channel and went aground nobody hurt
  She's high and dry on the shoal
  We hit the bottom and now we are stuck fast
  After grounding we are unable to refloat
  The wind pushed us onto the shallows we are sitting on the bottom
  I cut the corner and put her on the rocks
  No grounding has occurred
  At no point did we run aground
  We are aground
  I am aground
  We ran aground
  The vessel is aground
  She has run aground
  We are aground on a sandbank
  We are stuck on a sandbank
  We have grounded
  We hit a rock
  We are no longer aground
  We are afloat again
  We are free again
listing: |
  We are listing heavily
  Dangerous list to port
  Vessel has a {number} degree list to starboard
  Cargo has shifted and we are heeling over badly
  Our ship is leaning to one side
  She is lying on her side and not coming back up
  Heavy list, danger of capsizing
  The boat tilts more and more to the left
  We have developed a severe list, no flooding
  The ship lists strongly
  Listing and about to capsize
  The trawler is on her beam ends
  Angle of heel {number} degrees and increasing
  We have a strong list and do not know why
  I see a badly listing coaster
  Our boat is tipping over to port
  We cannot correct our starboard list
  We are not listing
  No list, vessel is upright
  Our cargo has shifted and we are listing heavily to port
  We pumped ballast but the list is getting worse
  The coaster has a {number} degree list and may capsize
  No water inside but heavy list to starboard
  She is leaning over badly and won't come upright
  Our ship lies very much on the side we are short before capsizing
  We have developed a dangerous list since the lashings broke
  The ferry reports a severe list, in danger of capsizing
  All sails are down and she still heels {number} degrees, about to capsize
  Nobody hurt vessel listing and not righting herself
  We have strong list because the load is slipped
  The trawler is listing with her net hanging over one side
  We're keeled over to starboard and it keeps increasing
  Moving the crew did not help we still list to port
  We have no list
  The vessel is not listing at all
  She doesn't list to either side
  Upright and without any list
  We are listing to port
  We are listing to starboard
  We are listing
  We have a heavy list
  We have a dangerous list
  We are in danger of capsizing
  The vessel is in danger of capsizing
  We have capsized
  The boat has capsized
  We are no longer listing
  We are upright again
person-overboard: |
  Man overboard
  Person over board
  One crew member has fallen into the water
  We have lost a man over the side
  My wife fell in the sea and I can not see her
  Person in the water no lifejacket
  The skipper was washed off the deck by a wave
  A child has gone overboard
  Crewman knocked overboard by the boom
  Somebody is fallen from our boat into the water
  {number} people are in the water and we cannot get them back
  She reports a passenger missing overboard
  Our deckhand slipped and went over the rail
  One of us was swept into the sea
  Woman overboard, not a good swimmer
  A guy just fell off the boat and is drifting away
  Nobody has fallen overboard
  There is no person in the water
  My husband fell overboard while reefing
  A wave washed one of the crew off the deck
  Person in the water no lifejacket we cannot get her back
  The ferry reports a passenger overboard
  My friend is fallen in the water he can not swim
  The boom knocked our skipper over the side
  We have lost a crew member overboard in the gybe
  Boat is fine but a child has fallen into the sea
  One person went over the rail and is drifting away from us
  Mob {number} attempts to pick him up failed
  A man was thrown out of the speedboat and is still in the water
  Our daughter slipped and fell off the boat
  None of the crew is in the water
  We don't have a man overboard
  No one went over the side
  We have a man overboard
  Person overboard
  One person fell overboard
  One person has fallen overboard
  One person is overboard
  A crew member fell overboard
  A crew member has fallen overboard
  A crew member is overboard
  There is a person in the water
  The person is back on board
  The person has been rescued
  Nobody is overboard
  Nobody is in the water
severe-injury: |
  One person seriously injured
  Crew member with life-threatening injuries
  The skipper is badly hurt and not responding
  Severe head injury, casualty unconscious
  We have a heavily injured man on board
  He is bleeding heavily and we cannot stop it
  Deckhand critically injured by a parting wire
  Arm severed in the winch, massive blood loss
  My husband is very hard injured, his life is in danger
  She reports a gravely wounded passenger
  Fractured skull after a fall from the mast
  A man is bleeding to death
  Major trauma, chest crushed, no pulse
  Arterial bleeding from a deep leg wound
  The injuries of our engineer are very serious
  Woman fell down the hatch and is in critical condition
  Nobody is seriously injured
  No severe injuries on board
  The boom hit our skipper, he is seriously injured and unconscious
  One crew member has life-threatening injuries after a fall from the mast
  The trawler reports a deckhand critically injured by the winch
  Boat is ok one man badly hurt and barely breathing
  He has severe burns to the chest and face, his life is in danger
  A parting line has severed his arm
  She fell down the steps severe head injury not responding
  We have a casualty with an open fracture and massive blood loss
  He was crushed between the boats and is in danger of life
  My friend has cut an artery and is bleeding to death
  A passenger is gravely wounded, possibly a broken spine
  There are no severe injuries
  He wasn't badly hurt
  None of us has life threatening injuries
  One person is seriously injured
  One person is badly injured
  One person is unconscious
  A crew member is seriously injured
  A crew member is badly injured
  A crew member is unconscious
  The skipper is seriously injured
  The skipper is badly injured
  The skipper is unconscious
  We have a seriously injured person on board
  He is bleeding heavily
  His life is not in danger
  His life is in danger
  He is conscious again
  There is no danger to life
injury: |
  One person injured, no danger to life
  A crew member has broken his arm
  We have a slightly injured man on board
  My wife has hurt her back
  Suspected leg fracture after a fall
  The cook has cut his hand
  Sprained ankle, he cannot walk
  Skipper has a dislocated shoulder
  Minor head wound, conscious and stable
  Hand injury, not life-threatening
  Fingers were crushed in the winch
  She reports a passenger with a broken wrist
  One man has broken himself the leg
  Deckhand scalded his foot with hot water
  Our helmsman twisted his knee and is in pain
  Child with a gash on the forehead, bleeding is not heavy
  Bruised ribs after slipping on deck
  No one is hurt
  There are no injuries
  My wife slipped in the cockpit and has broken her arm
  No danger to life one man has injured his hand
  A crew member has a cut on the forehead but is conscious
  He got his fingers in the winch {number} are broken
  We have one injured person with a dislocated shoulder
  My son has hurt his foot he can not stand on it
  The yacht reports a minor injury, a sprained ankle
  The cook scalded her arm when the kettle tipped over
  I have me cut in the leg with a knife it is not so bad
  Our helmsman has bruised ribs, it's not life-threatening
  A passenger tripped and has a suspected wrist fracture
  One of us is slightly wounded from the main sheet
  No injuries to report
  Not one of us got hurt
  The crew are all uninjured
  Neither of them is injured
  One person is injured
  One person has a broken arm
  One person has a broken leg
  One person is hurt
  A crew member is injured
  A crew member has a broken arm
  A crew member has a broken leg
  A crew member is hurt
  We have an injured person on board
  We have an injured crew member on board
  Nobody is injured
  Nobody is hurt
  We have no injured persons
  There are no injured persons
engine-failure: |
  Engine failure
  Our engine has broken down
  The motor does not work any more
  We have lost propulsion
  Engine is dead and will not restart
  Main engine out of order
  Our machine is defect
  The diesel overheated and seized
  Both engines have failed, no danger to the crew
  She reports an engine breakdown
  The outboard has packed up
  We have a motor damage
  No engine power because of a blocked fuel filter
  We cannot start our engine
  The engine cut out and we do not know why
  Our motor is kaputt
  Engine stalled and is beyond repair
  We have no engine failure
  The engine is repaired and running again
  Our engine has stopped and will not restart
  Changed the filter but the engine is still dead
  We have engine failure due to overheating, the anchor is holding
  Our motor is kaputt it goes not on again
  The coaster reports a main engine breakdown
  Steering is fine but the engine has failed
  The outboard cut out and I can't get it going
  We lost oil pressure and the engine seized
  Both engines are out of order, no fire
  She has lost propulsion injection pump is gone
  Our diesel has packed up, the starter just clicks
  We have a motor damage the belt is broken
  The engine died on us and bleeding the fuel line did nothing
  This is not an engine failure
  There's nothing wrong with the engine
  We never lost propulsion
  We have engine failure
  We have an engine failure
  We have engine trouble
  We have an engine problem
  Our engine has failed
  Our engine is broken
  Our engine does not start
  The engine has failed
  The engine is broken
  The engine does not start
  The engine is running again
  The engine is working again
  The engine is repaired
  We have no engine trouble
rudder-failure: |
  Rudder failure
  Our rudder is broken
  We have lost steering
  Steering gear out of order
  The rudder is jammed hard to port
  We can not steer any more, the steering cable has snapped
  The rudder blade has been torn off
  She reports rudder damage
  Helm is not responding
  No steering, engine is fine
  Our rudder does not work
  Ruder is broken and we have no spare
  Hydraulic steering has failed
  We have a defect at the rudder
  The tiller snapped and we are unable to steer
  Loss of rudder in heavy seas
  The wheel spins freely, our steering is gone
  Steering breakdown, no emergency tiller on board
  There is no rudder damage
  We have not lost steering
  Our rudder is jammed hard to port
  Engine is fine but we have lost steering
  The steering cable snapped and the wheel just spins
  Our rudder is broken we have no spare tiller
  The tanker reports a steering gear failure
  We can not steer any more the hydraulic is empty
  We've lost the rudder blade, the hull is not leaking
  She is not answering the helm, the quadrant has come loose
  The rudder stock sheared in a gust
  Nobody hurt rudder damaged and useless
  Our steering is out of order since one hour
  The yachts rudder fell off she has anchored
  Something is blocking the rudder and we can't free it
  Tiller snapped off no way to steer
  No damage to the rudder
  The rudder isn't jammed or broken
  Steering failure has been ruled out
  Our rudder is damaged
  Our rudder has failed
  The rudder is broken
  The rudder is damaged
  The rudder has failed
  We have a broken rudder
  We have rudder failure
  We have lost our rudder
  We cannot steer
  The rudder is working again
  The rudder is repaired
  The rudder is not broken
  We can steer again
adrift: |
  We are adrift
  Vessel disabled and drifting
  We are drifting towards the rocks
  Not under command and drifting
  Our boat drifts and we can not manoeuvre
  The anchor is not holding and we are drifting away
  She is adrift in the shipping lane
  We are being carried off by the current with no control
  Drifting helplessly, no one injured
  The yacht has broken loose and gone adrift
  Unable to maneuver, drifting onto a lee shore
  I can see a motorboat drifting out of control
  Anchor chain parted, now at the mercy of wind and tide
  The wind is blowing us out to sea, we just drift
  Dead in the water and drifting at {number} knots
  Our ship is in drift
  We have been drifting for {number} hours
  We are not drifting
  The vessel is no longer adrift
  We are adrift, the anchor will not hold
  Our chain broke and we are drifting towards the rocks
  The yacht is disabled and drifting into the shipping lane
  No wind no anchor we drift with the current
  We are not under command and drifting
  She has broken her mooring and is adrift with nobody at the helm
  We can not manoeuvre and the wind drifts us to the coast
  The tide is carrying us away, we're drifting helplessly
  Net in the propeller we are adrift
  A small motorboat is drifting out of control, paddling gets them nowhere
  Too deep to anchor so we keep drifting
  We have been adrift for {number} hours, not taking water
  The towline parted and the barge has gone adrift
  Our ship is drifting and unable to maneuver
  We lost the anchor now we are a drift
  We aren't drifting
  The yacht is no longer adrift
  Neither disabled nor adrift
  Holding position without drifting
  We are drifting
  We are not under command
  The vessel is drifting
  The vessel is adrift
  The vessel is not under command
  We are disabled and adrift
  We are unable to manoeuvre
  We are drifting towards the coast
  We cannot manoeuvre
  We are no longer drifting
  We are at anchor now
  We can manoeuvre again
cargo-leak: |
  Our cargo is leaking
  We are losing dangerous cargo into the water
  Oil is escaping from a cargo tank
  Chemical spill from number {number} hold
  Cargo tank cracked and petrol is running out
  The tanker is spilling crude oil
  Leakage of hazardous goods, amount not known
  Toxic gas is being released from our cargo
  Our load runs out into the sea
  Acid is pouring out of the cargo line, no fire
  She reports a cargo spillage
  We cannot stop the outflow of cargo
  About {number} tonnes of diesel cargo have leaked out
  Hydrazine is seeping from the tanks on deck
  We lose oil from our freight tank
  Accidental discharge of liquid cargo through a broken valve
  Leaking cargo is forming a slick around the ship
  No cargo is leaking
  There has been no spill
  Cargo is leaking from tank {number}, the valve won't shut
  The tanker is spilling gasoline through a crack in her side
  No fire but dangerous goods are leaking
  A flange has failed and acid is running into the sea
  Our load runs out in the water it is diesel
  We have a cargo leak on the starboard side, nobody is hurt
  She reports toxic cargo escaping from a broken pipe
  Hose burst we have a cargo spill pumps are stopped
  We loose chemicals from our freight and cannot stop it
  Oil is pouring out of the barge there is a long slick behind her
  Leakage of hazardous cargo from a deck tank
  Relief valve stuck ammonia is escaping from the cargo
  A weld has split and we're discharging crude oil overboard
  About {number} tons of cargo have leaked out and its still going
  None of the oil has spilled
  We haven't found any cargo leak
  The tanks are tight nothing is leaking out
  Oil is leaking
  Fuel is leaking
  Diesel is leaking
  We are losing cargo
  We are losing oil
  We are losing fuel
  We are leaking cargo
  We are leaking oil
  We are leaking fuel
  No oil is leaking
  Nothing is leaking
  The oil leak has stopped
drifting-barrel: |
  Drifting barrel in the fairway
  A barrel is floating in the water
  We have sighted an oil drum adrift
  Several barrels are drifting with the tide
  There swims a big blue barrel
  Steel drum afloat, contents not known
  Half-submerged barrel, danger to navigation
  A ship has lost some drums and they are floating around
  Watch out for a floating cask
  Barrel adrift, no markings
  We just passed a rusty drum bobbing in the waves
  A chemical drum has been reported drifting
  Floating object, it is a {number} litre barrel
  I see a barrel in the sea, it is not easy to spot
  Plastic barrel being carried along by the current
  Loose fuel drums in the channel
  A wooden barrel drifts in the shipping lane
  No drifting barrel in sight
  The drum has been recovered
  A blue barrel is drifting in the fairway, contents unknown
  Floating oil drum sighted we could not pick it up
  Several drums have rolled off a coaster and are adrift
  There swims a barrel in the water hard to see
  We just missed a half-submerged drifting barrel
  No markings rusty drum floating with the tide
  Drifting barrels, danger to navigation
  A fishing boat reports a steel drum afloat in the channel
  We lost an empty barrel it is floating away
  A chemical drum is bobbing about, it does not seem to leak
  Watch out for {number} plastic barrels in the water
  We have seen a big barrel which drifts slowly
  Unlit metal drum adrift only the lid shows
  There's a wooden cask floating right in the traffic lane
  No drifting barrel was sighted
  It is not a barrel that is drifting
  There never was a barrel adrift
  We observed a drifting barrel
  We observed a floating barrel
  We have sighted a drifting barrel
  We have sighted a floating barrel
  We see a drifting barrel
  We see a floating barrel
  A barrel is drifting in the fairway
  A barrel is drifting
  Drifting barrel in position
  Drifting barrels in position
  Drifting oil drum in position
  The barrel has been recovered
  The barrel was removed
  The barrel is no longer drifting
  We see no barrel
drifting-buoy: |
  Drifting buoy in the fairway
  A red buoy is adrift
  The green buoy has broken loose
  Light buoy off station and drifting
  There is a buoy floating around freely
  A channel marker has broken from its mooring
  We have sighted an unlit buoy drifting
  The cardinal buoy is not in position, it is moving with the tide
  A buoy has been torn off its chain by the storm
  Loose mooring buoy in the channel
  A yellow buoy swims away with the current
  Buoy adrift, no light
  A weather buoy is reported to have gone adrift
  We passed a runaway navigation buoy
  The fairway buoy is no longer anchored and drifts
  {number} lateral marks have come adrift
  Watch out for a free-floating spar buoy
  The buoy is not adrift
  The buoy is back on station
  A red buoy has broken loose and is drifting in the channel
  Green buoy adrift the chain must have parted
  We sighted an unlit drifting buoy, number not readable
  A buoy is not on its place it drifts with the current
  The cardinal buoy is off station and moving with the tide
  A tug tore the fairway buoy off its mooring and it is floating away
  No damage to us but a big yellow buoy is floating free
  A yacht reports a light buoy gone adrift
  There swims a loose buoy in the fairway
  We had to swerve round a mooring buoy that's drifting about
  The storm ripped a marker buoy loose its light is out
  Navigation buoy drifting, danger to shipping
  The wreck buoy has lost its anchor and is drifting
  {number} channel buoys have come adrift in the ice
  None of the buoys has broken loose
  We found no trace of a drifting buoy
  We observed a drifting buoy
  We have sighted a drifting buoy
  We see a drifting buoy
  A red buoy is drifting
  A green buoy is drifting
  A green buoy is adrift
  A buoy is drifting
  A buoy is adrift
  Drifting buoy in position
  The buoy is off station
  The buoy has been recovered
  The buoy is back in position
  The buoy is no longer drifting
  We see no buoy
drifting-container: |
  Drifting container in the fairway
  A container is floating in the sea
  We have sighted a shipping container adrift
  Several containers are drifting with the current
  There swims a red container in the water
  Semi-submerged container, not visible on radar
  {number}-foot container awash
  A freighter has lost containers and they are still afloat
  Container adrift, no lights
  We just passed a container lying low in the water
  A reefer container has been reported floating
  Keep a lookout for a loose cargo container in the channel
  Large floating object, it is a container
  I see a container which drifts slowly
  Steel container bobbing just below the surface
  Lost container being carried along by the tide
  No drifting containers were found
  The container is no longer adrift
  A container is drifting in the fairway, only one corner shows
  A freighter has lost {number} containers, they are still afloat
  There swims a big red container in the sea
  We narrowly missed a half-submerged shipping container
  Lashings broke one of our containers is now adrift
  Unlit {number}-foot container adrift, danger to navigation
  A ferry reports several containers floating in the lane
  No labels visible blue container drifts with the wind
  We have seen a container who is drifting slowly
  Tried to mark the drifting container but the line slipped
  There's a reefer container awash and moving with the tide
  Watch out container in the water very low
  A container that fell overboard is bobbing about in the channel
  There aren't any containers adrift
  No floating container in sight
  What we saw was not a drifting container
  Not a single container is drifting
  We observed a drifting container
  We observed a floating container
  We have sighted a drifting container
  We have sighted a floating container
  We see a drifting container
  We see a floating container
  A container is drifting in the fairway
  A container is drifting
  Drifting container in position
  Drifting containers in position
  The container has been recovered
  The container was removed
  The container is no longer drifting
  We see no container
drifting-tree: |
  Drifting tree in the fairway
  A large tree trunk is floating in the water
  We have sighted a big log adrift
  Several logs are drifting with the tide
  There swims a whole tree in the sea
  Uprooted tree afloat, not easy to see
  Half-submerged trunk, danger to small craft
  A tree is being carried along by the current
  Large driftwood, a trunk about {number} metres long
  We just passed a floating tree with roots and branches
  A tree stem drifts in the channel
  Fallen trees have been reported floating
  Watch out for a waterlogged log just below the surface
  Tree adrift, no radar echo
  A pine tree was washed out by the storm and is drifting
  Floating object, it is a big tree
  Tree trunks bobbing in the shipping lane
  There is no drifting tree
  The log has been removed from the fairway
  A large tree is drifting in the fairway, roots and all
  Floating tree trunk sighted barely above the water
  The storm brought a tree down and it is now adrift in the channel
  There swims a big tree in the water
  We just missed a drifting log about {number} metres long
  Several trees are floating out with the ebb
  A yacht reports an uprooted tree moving with the current
  Heavy driftwood, whole tree trunks, a danger to small craft
  Tried to push the floating tree aside it is too heavy
  We have seen a tree stem which drifts slowly
  No damage to us but a huge log is floating in the lane
  There's a half-submerged tree adrift with its branches sticking up
  Watch out tree in the water turning in the tide
  Some big logs are bobbing about in the approach
  No tree is drifting here
  The channel is clear of drifting trees
  We observed a drifting tree trunk
  We observed a drifting tree
  We have sighted a drifting tree trunk
  We have sighted a drifting tree
  We see a drifting tree trunk
  We see a drifting tree
  A tree trunk is drifting in the fairway
  A tree trunk is drifting
  A large log is drifting in the fairway
  A large log is drifting
  The tree trunk has been recovered
  The tree trunk was removed
  The tree trunk is no longer drifting
  We see no tree
fog: |
  Dense fog
  Thick fog, visibility less than {number} metres
  We have run into a fog bank
  It is very foggy and we can not see the coast
  Fog is rolling in fast
  Visibility severely reduced by fog
  Fog patches, visibility poor
  We have strong fog here
  Heavy sea fog, no visibility
  A vessel reports fog forming
  The fairway is completely fogged in
  The fog gets thicker and thicker
  Warning of freezing fog
  The whole area is covered in thick mist and fog
  The fog is not lifting
  There is a wall of fog ahead of us
  No fog in the area
  The fog has lifted
  Dense fog, we can't see our own bow
  Fog came down suddenly visibility under {number} metres
  We have run into a fog bank and lost sight of the coast
  It is very foggy here we see nothing
  A ferry reports thick fog in the approach
  Visibility is badly reduced by fog patches
  Sea fog is rolling in, less than a cable of visibility
  We are in the fog and have no radar
  The morning fog has not lifted, the sight is only {number} meters
  Because of strong fog we cannot find the leading lights
  She says she is completely fogged in
  There's no fog at all
  Good visibility without any fog
  We have neither fog nor mist
  We have dense fog
  We have thick fog
  There is dense fog
  There is thick fog
  We are in dense fog
  We are in thick fog
  Visibility is less than {number} metres
  Visibility is very poor
  Visibility less than {number} metres
  Visibility very poor
  The fog has cleared
  There is no fog
  Visibility is good again
lock-request: |
  We would like to pass through the lock
  Request locking
  When is the next locking
  May we enter the lock
  Can you lock us through
  We want to go through your lock, we are not in a hurry
  Request permission to enter the lock chamber
  How long must we wait for the lock
  Is there room for us in the next lock
  Please open the lock gates for us
  We would like to book a lock passage
  When can we drive into the lock
  One yacht wishing to lock in
  Which chamber should we use to lock out
  We want to be locked up with the next ship
  Could you get the lock ready for us
  I have no booking, can I still use the lock
  We would like to lock through, when is the next opening
  Can we go in the lock together with the freighter
  Request permission to enter the lock
  We wait since one hour when is the next locking
  Is there room for us in the lock chamber
  The intercom is dead we want to use the lock
  The boat behind us has no radio and also wants to lock in
  When can we pass the lock we are only {number} meters
  We missed the last lockage, could you take us with the next one
  Please open the lock for us mast is down
  I'd like to book a lock passage for one yacht
  Light is still red may we come into the lock
  We want to be locked down, we're in no hurry
  Which lock chamber should we use, and when
  How long do we have to wait for the lock
  We would like to pass the lock
  We would like to enter the lock
  We would like to go through the lock
  We want to pass the lock
  We want to enter the lock
  We want to go through the lock
  We request permission to pass the lock
  We request permission to enter the lock
  We request permission to go through the lock
  We do not need the lock
  We no longer need the lock
  We will not enter the lock
  Cancel our request for the lock
waterway-enquiry: |
  Are there any obstructions in the fairway
  Request information on the state of the waterway
  What is the present water level
  Is the channel open for traffic
  Any closures ahead of us
  How deep is the fairway at the moment
  Please give me the current traffic situation
  We do not know the area, are there any restrictions on the route
  Can you tell me if the canal is passable
  Request fairway conditions
  Is the fairway clear or not
  I would like to know whether the river is closed
  Are there building sites on the waterway
  What depth can we expect in the approach channel
  Has the fairway been reopened
  How is the situation on the water street
  Please advise any hazards reported along the fairway
  Is the fairway open again after the storm
  We missed the broadcast are there any closures on the route
  What is the current water level
  We draw {number} metres
  How deep is the channel today our chart is old
  Can you say me if the canal is free
  Are there any restrictions in the fairway ahead
  The yacht behind us asks whether the channel is still closed
  Is there still dredging in the fairway
  Could you give me the traffic situation on this stretch
  Our sounder is off is there enough water in the approach
  We don't know the area, any obstructions we should expect
  I want to know if the river is navigable today
  How long will the waterway stay closed
  Any works or hold ups in the canal today
  Is the fairway clear
  Is the fairway closed
  Is the river clear
  Is the river closed
  Is the channel clear
  Is the channel closed
  Are there any obstructions
  Are there any restrictions
  What is the water level
  We request information on the fairway
  There are no obstructions
  There are no restrictions
  The fairway is open again
  The fairway is not closed
position-request: |
  What is your position
  Request your present position
  Where are you now
  Please give me your location
  Where are you guys
  I can not see you, where are you
  Report your position
  Can you tell me where you are
  How is your position
  What are your coordinates
  Say your latitude and longitude
  We would like to know your whereabouts
  Question, your current location
  Let me know where your boat is at the moment
  Position report requested
  Whereabouts are you sailing right now
  We can't see you any more
  Your ais is off where are you now
  Please give me your current position
  Can you say me where you are
  Request your present position, I don't have you on radar
  We lost sight of you whats your location
  Our skipper would like to know where you are
  Whereabouts are you at the moment
  Phone has no signal send us your coordinates
  Could you let me have your lat and long
  Where is your boat now we are waiting
  Report your position, please
  Tell me your position we want to meet you
  How is your actual position
  What is your current position
  What is your present position
  Where are you
  Please give me your position
  Please tell me your position
  Please report your position
  Please repeat your position
  Request your position
  We do not need your position
  We do not need your location
  We no longer need your position
  We no longer need your location
passing: |
  I would like to overtake you on your port side
  Shall we pass port to port
  Request permission to overtake
  Passing starboard to starboard, do you agree
  Can I get past you
  On which side shall I pass you
  I intend to pass astern of you
  Let us meet red to red
  We want to drive past you on the left
  Green to green, please confirm
  There is no oncoming traffic, I am overtaking now
  Please let us pass
  Not enough room to starboard, I will go by on your port side
  Propose a port-to-port meeting
  You will be overtaken by us, please keep your course
  Request passing arrangement
  We are coming up behind you and wish to come past
  We are a bit faster can we pass you
  On which side should I go past you
  I propose starboard to starboard, it's too shallow on my side
  We want to overtake can you make slower
  Request permission to pass, there is no oncoming traffic
  I will pass astern of you please keep your course
  The yacht behind me has no radio and also wants to overtake
  Lets meet red to red
  May we drive past you on the right side
  How do you want to pass
  It's getting narrow
  Green to green, is that agreed
  Coming up on your starboard side to pass is that ok
  We would like to pass port to port
  We would like to pass starboard to starboard
  Can we pass port to port
  Can we pass starboard to starboard
  We will pass port to port
  We will pass starboard to starboard
  We would like to overtake you on your port side
  We would like to overtake you on your starboard side
  We would like to overtake on your port side
  We would like to overtake on your starboard side
  We will not overtake
  We will stay behind you
  Do not overtake
  Passing is not possible
radio-check: |
  Radio check
  How do you read me
  Can you hear me
  Request a radio check, please
  Do you copy
  I am testing my new radio, how is my signal
  This is a test call, no emergency
  Am I coming through loud and clear
  How can you understand me
  Request signal strength and readability
  Testing, one, {number}, {number}
  We want to make a radio test
  We have changed the antenna, how do we sound
  Could you give me a signal report
  Just checking that my transmitter is working
  Radio check, how do you read me
  We have a new antenna can you hear me good
  I'm just testing my radio, is this getting through
  No emergency only a radio test
  Request a radio check, the microphone got wet
  How do you receive me nobody answered before
  Am I loud and clear
  There's a lot of noise at our end
  Our technician wants to know how our signal is
  Do you understand me I want to test the vhf
  This is a test call after a repair
  How am I coming through on low power
  Just checking if our radio works
  What is my readability, please
  Do you copy we changed the cable
  Radio check, how do you hear me
  How do you hear me
  Do you read me
  Do you hear me
  Can you read me
  Request a radio check
  I read you loud and clear
  I read you well
  I read you badly
  I cannot hear you
  Radio check finished
  This is not a radio check
help-any: |
  We require immediate assistance
  We need help
  Please help us
  Request assistance
  Assistance required
  Send help quickly
  Can anybody help us
  She is asking for urgent assistance
  We cannot manage alone and need support
  Immediate help is needed
  Please come to our aid
  We ask for help
  We need to be rescued
  Any vessel nearby, please assist
  We will not make it without help
  Help is urgently requested, there is no time to lose
  We could really use a hand here
  The vessel is in need of assistance
  Request immediate rescue
  Any help would be appreciated
  Please come and help us so fast as possible
  We need urgently support
  Help, help, please hurry
  Calling for outside assistance
  No assistance required
  We do not need help
  Help is no longer needed
  We can manage without assistance
  Please don't send help
  We can't manage alone and require immediate assistance
  Can anybody come and help
  We tried everything we need urgent help
  The vessel is requesting assistance
  Please send someone quickly, we can't hold out for long
  Any ship nearby, please assist
  Immediate assistance is required
  We ask for support as soon as possible
  Please come quick and rescue us
  I'd be grateful for any assistance you can give
  We could really use a hand out here
  Can we become help, please
  We are in urgent need of aid
  Assistance is unnecessary
  We can manage without help
  There's no need for anyone to assist
  Please do not send help
  She is no longer asking for assistance
  We require immediate help
  We require assistance
  We require help
  We need immediate assistance
  We need immediate help
  We need assistance
  We request immediate assistance
  We request immediate help
  We request assistance
  We request help
  I require immediate assistance
  I require assistance
  We do not need assistance
  We do not require assistance
  We no longer need assistance
  We no longer require assistance
help-firefighting: |
  We require firefighting assistance
  Request a fireboat
  We need the fire brigade
  Please help us to put out the fire
  Fire-fighting assistance needed
  Send firefighters quickly
  Can anybody help us with extinguishing
  She asks for a fire fighting vessel
  Please call the fire department
  Our extinguishers are not enough, we need a fire crew
  We need help to fight the fire
  A fire tug is urgently required
  We need firemen on board
  Please alert the fire service
  Require vessels with fire monitors
  We need more fire extinguishers and foam
  Please send an extinguishing boat
  We cannot put it out ourselves please send a fire boat
  Assistance in tackling the blaze is requested
  The fire brigade must come immediately
  Request a fire team with breathing apparatus
  Come and help us douse the flames
  We ask for help with fire fighting
  Need a ship that can extinguish the fire
  No firefighting assistance required
  We do not need the fire brigade
  The fireboat is no longer needed
  Don't send firefighters
  Fire-fighting help is unnecessary
  Our extinguishers are empty, we require firefighting assistance
  We need the fire brigade urgently
  Can somebody help us to put out the fire
  The coaster requests fire-fighting support
  Please alert the fire department, we have no phone signal
  Any vessel with spare extinguishers, please bring them to us
  No doctor needed but send the fire service
  Please call the firemen for us
  A tug with fire monitors is required
  We need foam and fire pumps water is not enough
  They are asking for a fire fighting vessel
  We need a ship that can delete the fire
  Assistance with firefighting is urgently needed
  Get a fire boat out here please
  We do not require firefighting assistance
  No fireboat needed
  The fire brigade needn't come
  We can do without the fire service
  Firefighting help is no longer necessary
  Nobody has asked for a fireboat
  We require help with the fire
  We require a fireboat
  We need firefighting assistance
  We need help with the fire
  We need a fireboat
  We request firefighting assistance
  We request help with the fire
  We request a fireboat
  Please send the fire brigade
  We do not need firefighting assistance
  We do not need a fireboat
  We no longer need firefighting assistance
  We no longer need a fireboat
help-tow: |
  We require a tow
  Request tug assistance
  We need to be towed
  Can anybody tow us to the next harbour
  Towing assistance required
  Please take us in tow
  Send a tug, please
  She is asking for towage
  We need somebody who pulls us into port
  A towboat is urgently needed
  We cannot get in on our own and need towing
  Could you give us a tow
  Please pull us off
  Looking for a vessel to tow us clear
  Tug requested, no hurry
  We ask for tow help
  Can you take our towline and bring us in
  The yacht must be towed away
  We will not reach port without a tow, please arrange one
  I need a tugboat
  Please organise a towing service
  Would appreciate a tow to the marina
  We need a ship to drag us to the harbour
  Request to be taken under tow
  No tow required
  We do not need a tug
  Towing is no longer necessary
  We don't want to be towed
  We can reach port without a tow
  We can't get home on our own and require a tow
  Can somebody tow us to the next harbour
  Request tug assistance, our line is ready
  The yacht is asking to be taken in tow
  We need towing help we have no long rope
  Could anyone pull us into port
  No doctor just a tow please
  Please send a towboat, we weigh {number} tons
  We need a ship who can pull us
  Towage is urgently required
  We'd appreciate a tow to the marina
  Can you pass us a towline and take us in
  She needs towing we are too small to do it
  We are looking for someone to tow us off
  Please take us on the hook and bring us to the harbour
  A tug is needed before it gets dark
  Any chance of a tow
  We don't need a tow
  No tug required
  Towing won't be necessary
  We can get in without being towed
  There is no need to tow us
  We require neither a tug nor a towline
  We require tug assistance
  We require towing assistance
  We need a tow
  We need tug assistance
  We need towing assistance
  We request a tow
  We request tug assistance
  We request towing assistance
  Can you tow us
  We do not need a tow
  We no longer need a tow
  We no longer need a tug
help-medical: |
  We require medical assistance
  We need a doctor
  Request medical advice
  Please send an ambulance
  Medical help urgently needed
  Get us a paramedic quickly
  She asks for an emergency doctor
  Request medevac
  We cannot treat him ourselves and need a medic
  He must be taken to hospital immediately
  Is there a doctor nearby who can come
  Request radio medical consultation
  A physician is required on board
  Please call the ambulance to the harbour
  Urgent medical attention requested
  We need a helicopter with a doctor
  Request medical evacuation, there is no time to lose
  We ask for medicine help from a doctor
  The patient needs professional treatment, please arrange it
  Need qualified first aid
  Please have paramedics meet us
  A doctor must come on board
  Can you put me through to a doctor
  Require a medical team
  No medical assistance required
  We do not need a doctor
  The ambulance is no longer needed
  He doesn't need medical help
  Medical evacuation is unnecessary
  We urgently need a doctor, our first aid kit is not enough
  Request medical assistance
  None of us knows first aid we need paramedics
  The yacht is asking for radio medical advice
  Please have an ambulance waiting in the harbour
  Is there a doctor nearby who can come aboard
  He must go to hospital, please pick him up
  No tow needed but we need a doctor
  We require a medical evacuation by helicopter
  We need quick a emergency doctor
  She needs medical attention right away
  Can you call a ambulance for us
  A medic is required on board
  Request medevac as soon as possible
  The master requests a physician
  Get us a medical team please
  No medical assistance is required
  Nobody needs medical attention
  He can do without a medic
  Medical help is not wanted
  We require medical advice
  We require a doctor
  We need medical assistance
  We need medical advice
  We request medical assistance
  We request medical advice
  We request a doctor
  We need urgent medical help
  We do not need medical assistance
  We no longer need a doctor
  We no longer need medical assistance
withdraw: |
  I cancel my urgency message of {number}
  Cancel urgency message {number}
  I withdraw my urgency message from {number}
  We take back our urgency message of {number}
  Cancellation of my urgency call sent at {number}
  Please disregard my urgency message of {number}
  Our urgency message of {number} is no longer valid
  The urgency message transmitted at {number} has been withdrawn
  I am cancelling my urgency call of {number}, no assistance is needed
  I hereby revoke my urgency message of {number}
  Engine is running again, our urgency message of {number} is canceled
  I would like to retract my urgency broadcast of {number}
  My urgency message from {number} does not apply any more
  We are calling off our Pan-Pan message of {number}
  Consider my {number} urgency message void
  At {number} I sent an urgency message, please cancel it
  We cancel our safety message of {number}
  Safety message {number} cancelled
  I withdraw the safety call I made at {number}
  I take my safety message from {number} back
  Cancellation of our safety broadcast of {number}
  Disregard my safety message of {number}
  My safety message of {number} is no longer in force
  The safety message sent at {number} has been canceled
  We are cancelling our safety message of {number}, there is no more danger
  Our safety warning of {number} is hereby revoked
  The fairway is clear again, I retract my safety message of {number}
  I want to annul my safety message from {number}
  My safety message of {number} is not valid any more
  Please ignore our Sécurité message of {number}, it no longer applies
  Consider my {number} safety message void
  At {number} we sent a safety message, we now withdraw it
  Cancel my false distress alert of {number}
  My distress alert of {number} was sent by mistake, please cancel it
  Distress alert {number} cancelled, false alarm
  We withdraw our distress alert from {number}
  Please disregard my distress alert of {number} we are not in distress
  Cancellation of the false distress alert transmitted at {number}
  I pressed the wrong button, cancel my distress alert of {number}
  I take back my distress alarm from {number}
  I am cancelling the distress alert sent in error at {number}
  The distress alert of {number} was a false alert and is canceled
  I hereby revoke my inadvertent distress alert of {number}
  A child set off our distress alert at {number}, we cancel it
  Engine is running again cancel my urgency message of {number}
  The urgency message from {number} is not valid any more
  I take back my urgency message of {number} all is ok now
  Please disregard our urgency message timed {number}
  The steering is repaired, so my urgency message of {number} is withdrawn
  We want to cancel the urgency message we sent at {number}
  Our {number} urgency message no longer applies
  Doctor is on board I hereby revoke my urgency message of {number}
  The container has been recovered cancel my safety message of {number}
  I withdraw my safety message from {number}
  The safety message from {number} is no longer valid
  I take my safety message of {number} back there is no danger more
  Please disregard our safety message timed {number}
  The buoy is back on station, so my safety message of {number} is withdrawn
  We would like to cancel the safety message sent at {number}
  Our {number} safety broadcast is no longer in force
  I hereby retract my safety message of {number}
  My son pressed the button cancel my distress alert of {number}
  I withdraw my distress alert from {number}, it was an accident
  Please disregard our distress alert of {number} nobody is in danger
  We are cancelling the distress alert we sent in error at {number}
  I take back my distress alarm from {number} it was the wrong button
  No emergency on board my distress alert of {number} is withdrawn
  Please cancel my distress alert of {number}
  Please cancel my false alert of {number}
  Please cancel my urgency message of {number}
  Please cancel my safety message of {number}
  Cancel my distress alert of {number}
  Cancel my false alert of {number}
  Cancel my urgency message of {number}
  Cancel my safety message of {number}
  The alert was sent by mistake
neutral: |
  Our hull is white with a blue stripe
  The boat is {number} metres long
  Everybody is wearing a lifejacket
  We will keep listening
  Draught {number} metres
  Wind west force {number}
  We have a dog with us
  Our cargo is grain
  We sail under the German flag
  I will call again later
  Visibility is good
  Our navigation lights are switched on
  It is a charter yacht
  The crew is calm
  My English is not so good
  You can also reach us by mobile phone
  No dangerous goods on board
  Steel hull, built in {number}
  Thank you and have a good watch
  The owner is not on board
  We carry a grey dinghy
  The fuel tank is half full
  We are underway since this morning
  The shipping company has been informed
  Our equipment includes {number} fire extinguishers
  The skipper is at the helm
  The sea is smooth
  The engine was serviced last week
  We are a white sloop with a blue sprayhood
  Our length is {number} metres, draught one point {number}
  We keep listening on this channel
  The wind is westerly force {number}, sea slight
  I will call again when something changes
  She is carrying {number} tons of wheat
  We have also a dog on board
  It is a charter boat I sail it the first time
  The owner has been informed by phone
  Our ais is on and we have a radar reflector
  The tide is running quite strongly here
  We carry a dinghy and a handheld radio
  The fuel tank is still half full
  My English is not so good, please speak slowly
  My mobile battery is nearly empty
  Visibility is good with light rain
  We planned to be home this evening
  Fenders are rigged on the starboard side
  The trawler has a green hull and a white wheelhouse
  I am standing on deck in a yellow jacket
  The sails are down and stowed
  We have no dangerous goods on board
  The boat is built of steel and weighs {number} tons
  We have food and drinking water for {number} days
  Engine and steering are working normally
position: |
  My position is {number} degrees {number} decimal {number} minutes north, {number} degrees {number} decimal {number} minutes east
  My position is {number} degrees {number} decimal {number} minutes north, {number} degrees {number} minutes east
  My position is {number} degrees {number} point {number} minutes north, {number} degrees {number} decimal {number} minutes east
  My position is {number} degrees {number} point {number} minutes north, {number} degrees {number} minutes east
  My position is {number} degrees {number} minutes north, {number} degrees {number} decimal {number} minutes east
  My position is {number} degrees {number} minutes north, {number} degrees {number} minutes east
  Our position is {number} degrees {number} decimal {number} minutes north, {number} degrees {number} decimal {number} minutes east
  Our position is {number} degrees {number} decimal {number} minutes north, {number} degrees {number} minutes east
  Our position is {number} degrees {number} point {number} minutes north, {number} degrees {number} decimal {number} minutes east
  Our position is {number} degrees {number} point {number} minutes north, {number} degrees {number} minutes east
  Our position is {number} degrees {number} minutes north, {number} degrees {number} decimal {number} minutes east
  Our position is {number} degrees {number} minutes north, {number} degrees {number} minutes east
  In position {number} degrees {number} decimal {number} minutes north, {number} degrees {number} decimal {number} minutes east
  In position {number} degrees {number} decimal {number} minutes north, {number} degrees {number} minutes east
  In position {number} degrees {number} point {number} minutes north, {number} degrees {number} decimal {number} minutes east
  In position {number} degrees {number} point {number} minutes north, {number} degrees {number} minutes east
  In position {number} degrees {number} minutes north, {number} degrees {number} decimal {number} minutes east
  In position {number} degrees {number} minutes north, {number} degrees {number} minutes east
  Position {number} degrees {number} decimal {number} minutes north, {number} degrees {number} decimal {number} minutes east
  Position {number} degrees {number} decimal {number} minutes north, {number} degrees {number} minutes east
  Position {number} degrees {number} point {number} minutes north, {number} degrees {number} decimal {number} minutes east
  Position {number} degrees {number} point {number} minutes north, {number} degrees {number} minutes east
  Position {number} degrees {number} minutes north, {number} degrees {number} decimal {number} minutes east
  Position {number} degrees {number} minutes north, {number} degrees {number} minutes east
  Position {number} north, {number} east
  Position {number} north, {number} west
  Position {number} south, {number} east
  Position {number} south, {number} west
  Latitude {number} degrees north, longitude {number} degrees west
  We are {number} nautical miles north of {place}
  We are {number} nautical miles south of {place}
  We are {number} nautical miles east of {place}
  We are {number} nautical miles west of {place}
  Position {number} nautical miles north of {place}
  Position {number} nautical miles south of {place}
  Position {number} nautical miles east of {place}
  Position {number} nautical miles west of {place}
  My position is {number} miles northeast of {place}
  My position is {number} miles northwest of {place}
  My position is {number} miles southeast of {place}
  My position is {number} miles southwest of {place}
  About {number} miles northeast of {place}
  About {number} miles northwest of {place}
  About {number} miles southeast of {place}
  About {number} miles southwest of {place}
  We are near {place}
  We are off {place}
  We are close to {place}
  Bearing {number} degrees from {place}, distance {number} miles
  We are at {river} kilometre {number} heading upstream
  We are at {river} kilometre {number} going downstream
  We are at {river} kilometre {number}
time: |
  At {number} hours
  At {number} local time
  At {number}
  Time {number} hours
  Time {number} local time
  Time {number}
  Since {number} hours
  Since {number} local time
  Since {number}
  The time is {number} hours
  The time is {number} local time
  The time is {number}
  {number} minutes ago
  In about {number} minutes
  For about {number} minutes
  At {number} o'clock
persons: |
  We have {number} persons on board
  We have {number} people on board
  We have {number} crew members on board
  We have {number} crew on board
  There are {number} persons on board
  There are {number} people on board
  There are {number} crew members on board
  There are {number} crew on board
  We are {number} persons on board
  We are {number} people on board
  We are {number} crew members on board
  We are {number} crew on board
  {number} persons on board
  {number} people on board
  {number} crew members on board
  {number} crew on board
  I am alone on board
  One person on board
  {number} adults and {number} children
  We are a crew of {number}
  Number of persons on board {number}
  {number} persons aboard
  {number} persons, one of them injured
channel: |
  On channel {number}
  Standing by on channel {number}
  Listening on channel {number}
  Please answer on channel {number}
  Received on channel {number}
  I am calling on channel {number}
  Switch to channel {number}
  Please change to channel {number}
  Changing to channel {number}
  Go to channel {number}
  Switching to channel {number}
  Working channel {number}
  I suggest channel {number}
  Channel {number}
identity: |
  This is the {type} {name}
  This is {type} {name}
  This is {name}
  This is {shore}
  Call sign {letters} {number}
  My call sign is {letters} {number}
  Our call sign is {letters} {number}
  {type} {name}, call sign {letters} {number}
  {type} {name}, {letters} {number}
  {shore}, this is {type} {name}
  {shore}, this is {name}
  {name}, this is {type} {name}
  {name}, this is {name}
  {name}, this is {shore}
  Here is {name}
  My ship's name is {name}
  The name of the vessel is {name}
  All stations
  All ships
spelling: |
  I spell {letters}
  I spell the name {letters}
  I spell my call sign {letters}
  Spelled {letters}
  {name}, I spell {letters}
  {place}, I spell {letters}
  Please spell your name
  Please spell your call sign
corrections: |
  Correction, {number} degrees
  Correction, {number} persons on board
  I say again, {number} degrees
  I say again, {number} persons on board
  I repeat, {number} degrees
  I repeat, {number} persons on board
  No, {number} degrees
  No, {number} persons on board
  Mistake, correction, call sign {letters} {number}
  I say again, {type} {name}
  Sorry, I mean channel {number}
  North, no, south of {place}
  Not port but starboard
  Correction, my position is {number} degrees north
  Let me start again
asides: |
  The hull is white
  The hull is blue
  The hull is red
  The hull is green
  The hull is black
  Our boat is white
  Our boat is blue
  Our boat is red
  Our boat is green
  Our boat is black
  Our length is {number} metres
  All persons are wearing life jackets
  We are wearing life jackets
  We are standing by
  We are waiting for your answer
  We are staying on board
  We are preparing the life raft
  We are bound for {place}
  We are coming from {place}
  The weather is good
  The weather is bad
  It is raining
  It is getting dark
  Wind north force {number}
  Wind south force {number}
  Wind west force {number}
  Wind east force {number}
  The sea is rough
  The sea is calm
  Everybody is safe
  Our course is {number} degrees
  Our speed is {number} knots
  Please keep clear
  Please keep a sharp lookout
  Please navigate with caution
  Danger to navigation
  Good morning
  Good afternoon
  Good evening
closings: |
  Over
  Out
  Over and out
  Thank you, out
  Thank you, over
  Roger, out
  Understood, over
  Please come in
  Come in please
  End
  End of message
  Bye
  Goodbye
  Have a good watch
  Standing by
chatter: |
  Pardon
  Sorry
  I don't know
  I don't understand
  I do not know
  I do not understand
  Thank you very much
  Thank you
  Thanks
  No idea
  Hello
  Yes
  No
  Okay
  Next
  Help
  Stop
  Once more please
  One moment please
  What should I say
  What should I do
  Can you repeat that
  Slower please
  Next question
  Show me the answer
  Give me a hint
  Was that right
  What was wrong
  I want to stop
  This is just a test
exchanges: |
  I read you loud and clear, what is your position
  I hear you loud and clear, what is your position
  Your signal is good
  Your signal is weak
  Understood, please wait for us there
  Understood, please wait for us
  Please wait for us there
  Please wait for us
  Understood, we will wait for you here
  Understood, we will wait for you
  Roger, we will wait for you here
  Roger, we will wait for you
  We will wait for you here
  We will wait for you
  Please stay where you are
  We will stay here
  Go ahead with your message
  Go ahead
  Received Mayday
  We have received your message
  We have received your distress call
  Following received from {type} {name} on channel {number}
  She is sinking and needs help
  She requires immediate assistance
  We are proceeding to your position
  We are coming to help you
  We will be with you in {number} minutes
  Help is on the way
  The crew is on board the lifeboat
  Please keep radio silence
  Please say again
  Please stand by
  The distress traffic has ended
  Negative, that is not possible
  All right, no problem
  Please wait until the freighter has left
  You can enter the lock
  We will make fast on the port side
  Agreed, starboard to starboard
  A pushed convoy is following us
  Understood, the river is clear
  We are sending an ambulance
  Answer {letters}
  Option {letters}
  I think it is {letters}
  I take {letters}
  First {letters}, then {letters} and last {letters}
  I would say Mayday
  I would say Mayday Relay
  I would say Pan Pan
  I would say Sécurité
  Mayday
  Mayday Relay
  Pan Pan
  Sécurité
  No priority signal
  Routine call
  Silence Mayday
  Silence Fini
  Prudence
  Channel {number} with {number} watts
  Channel {number}
  Distress alert, then channel {number}
  Urgency call, then channel {number}
  Safety call, then channel {number}
  Routine call, then channel {number}
  High power
  Low power
  Full power
  Voice only
  Ship to ship
  Ship to port
  Nautical information
  {number} minutes
  Not at all
  The skipper
  The captain
  The master
  The owner
  The holder of the radio certificate
  The nearest shore station
  The nearest harbour master
  Stop at once, listen and write it down
  Finish the exchange quickly
  Go on talking at low power
  Impose silence on everyone
  Only if I am able to help
  The station in charge of the distress traffic
  Any ship that is listening
  The largest ship nearby
  The fastest ship
  The rescue centre or a station acting for it
  The rescue centre
  A coast station or rescue centre
  Whoever acknowledged first
  Every ship in range, at once
  On another channel
  I speak my message straight away
  I wait for the acknowledgement
  I press the red button
  I repeat the call three times
  Switch the set off
  Switch the set on again
  Cancel the alert on channel {number}
  Keep listening for questions
  Choose the nature of the distress
  Enter the position
  Enter the time
  Send the distress alert
  Speak the distress call
  Speak the distress message
dismasting: |
  We are dismasted
  Our mast is broken
  The mast has come down and is lying in the water
  We have lost our rig
  The mast snapped in a gust
  Our mast went over the side
  We are not dismasted
  The mast is not broken
dragging-anchor: |
  Our anchor is dragging
  We are dragging our anchor towards the shore
  The anchor does not hold
  Our anchor is slipping
  The anchor has broken out
  We are at anchor and dragging
  The anchor is not dragging
  The anchor is holding again
gale-warning: |
  Gale warning for the next hours
  A gale is expected from the west
  Storm warning, wind force {number}
  Strong winds with severe gusts are expected
  Southwest gale increasing to force {number}
  Heavy squalls are approaching
  No gale is expected
  The storm has passed
berth-request: |
  We request a berth
  Do you have a berth for one night
  We are looking for a mooring for a yacht of {number} metres
  Where can we moor
  Is there a free berth in the marina
  We would like to stay overnight
  We do not need a berth
  No berth is required
eta: |
  Our estimated time of arrival is {number} UTC
  We will arrive at {number} UTC
  We expect to reach the harbour in {number} minutes
  Arrival at about {number} UTC
  We should be there in {number} hours
  We are arriving at {number} UTC
  We will not arrive today
  We have no time of arrival yet
help-helicopter: |
  We require a helicopter
  Please send a rescue helicopter
  Request evacuation by helicopter
  We need helicopter assistance
  A helicopter is urgently needed
  The patient needs an airlift
  We do not need a helicopter
  No helicopter is required
help-divers: |
  We require divers
  Please send a diver
  We need a diver to clear the propeller
  Request assistance by divers
  Divers are urgently needed
  Can you arrange a diving team
  We do not need divers
  No diver is required
