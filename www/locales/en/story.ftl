### The story. It is shown in the order of this file, in every language.
###
### story-CHAPTER-title, and then story-CHAPTER-1 and so on, are a chapter. story-CHAPTER-figure-NAME stands where a
### figure does, and describes it. The figure's labels and its live reading are figure-NAME-….
### A word takes the colour of the part that it names: <store>, <word>, <beam>, <glow>, <pen> or <computer>.

storyPage-title = How to draw with light
storyPage-tagline = Five old machines, one moving spot, and about fifteen minutes
storyPage-chapters = Chapters
storyPage-pauseAll = Pause the figures
storyPage-runAll = Run the figures
storyPage-open = Open this
storyPage-openNamed = Open this in the workbench: { $figure }
storyPage-flickers = This one can flicker. Show it
storyPage-doors = Go and play
storyPage-compare = Draw one picture on all five
storyPage-needsScript = With JavaScript turned on, every figure here is a running machine, and the museum’s exhibits open too.

story-spot-title = One spot
story-spot-1 = Two spaceships are circling a star. This is a working copy of a computer display from 1967, and the game is being played inside it right now. There are ships, stars, letters and sparks, all at once. Or so it seems.
story-spot-figure-whole = Two ships circle a star on a DEC 338. Slowed down, the whole picture turns out to be one moving spot.
figure-whole-control = Slow it down
figure-whole-undo = Back to real time
figure-whole-reading =
    { $isSlow ->
        [1] { $times } × slower. One second now takes { $span }.
       *[0] This is real time.
    }
story-spot-2 = There never was a picture. There is one <beam>spot</beam> of light, in one place, and it is in a tremendous hurry. It visits a ship, then a star, then a letter, and it is back at the start before your eye has noticed that it left.
story-spot-3 = A game is a busy thing to follow, so here is a boat. Move the slider a little at a time, and find the place where you stop believing in it.
story-spot-figure-boat = A sailing boat made of ten lines. A slider slows the machine until the spot can be seen drawing them.
figure-boat-control = Slower
figure-boat-reading = The spot goes round { $hertz } times in one of the machine’s seconds. For you, one trip now takes { $span }.
story-spot-4 = Everything else in this story comes from that one fact. If you have only one spot, where do you send it, and how do you remember? Five machines gave five different answers. Each figure with a screen in it is one of those machines, running a real program.

story-glass-title = Glass that forgets
story-glass-1 = The screen is the wide end of a glass bottle with the air pumped out. At the narrow end, a hot wire boils off electrons, and they are flung forward in a thin <beam>beam</beam>. The beam is invisible. But the inside of the glass is coated with a powder called <glow>phosphor</glow>, which lights up wherever the beam lands.
story-glass-2 = On the way, the beam can be pulled to one side, and it can be pulled up or down. Two pulls are enough to reach any place on the glass. Try it: drag on the screen, and see whether you can write your first initial.
story-glass-figure-steer = One spot on a dark screen, steered by two sliders or by dragging. Beside it, the tube is seen from the side, with its beam bending.
figure-steer-control = Across
figure-steer-control2 = Up
figure-steer-reading = The beam is at { $x } across and { $y } up.
figure-steer-gun = hot wire
figure-steer-pull = the pull
figure-steer-glass = phosphor
story-glass-3 = Annoying, isn’t it? The start of your letter fades before you reach the end. The <glow>phosphor</glow> holds on to the light for a moment, and then it forgets.
story-glass-4 = How long it remembers depends on the recipe, and the recipes have numbers. Here the <beam>beam</beam> draws a ring for half a second and then switches off. The graph is a light meter, held against the ring.
story-glass-figure-fade = A ring is drawn and left to fade, on one of two phosphors. A graph shows its light against time.
figure-fade-control = Phosphor
figure-fade-choice-0 = P7, with afterglow
figure-fade-choice-1 = P4, as in a television
figure-fade-reading =
    { $lingers ->
        [1] A blue flash, and then a yellow glow that lingers for seconds.
       *[0] White, and gone almost the moment that the beam stops.
    }
story-glass-5 = P7 has two layers. The first gives a quick blue <beam>flash</beam>, and that flash charges up the second, which goes on <glow>glowing</glow> like a glow-in-the-dark sticker. That is where the spaceships got their tails. The program never drew them.

story-redraw-title = Again, and again
story-redraw-1 = If the glass forgets, there is only one thing to do: keep reminding it. Draw the picture, and draw it again before it has gone. Each trip is called a refresh. How many do you need?
story-redraw-figure-redraw = The boat is drawn, and then the beam rests. A slider sets how often it is drawn again.
figure-redraw-control = How often
figure-redraw-reading =
    Refreshes each second: { $hertz }. { $isSteady ->
        [1] The boat looks steady.
       *[0] The boat flickers.
    }
story-redraw-2 = Somewhere past two or three dozen a second, your eye gives up and blends the flashes together. That gives the machine a strict allowance. It has about a thirtieth of a second to draw everything, and every line uses up some of it.
story-redraw-3 = So what happens if you ask for too much?
story-redraw-figure-strings = Straight lines make a curve, like string art. A slider adds more of them, and the picture dims and then flickers.
figure-strings-control = Lines
figure-strings-reading =
    Lines: { $lines }. Refreshes each second: { $hertz }. { $isSteady ->
        [1] The spot is keeping up.
       *[0] The spot cannot keep up.
    }
story-redraw-4 = Nothing breaks. The <beam>spot</beam> simply takes longer to get round, like someone with too many plates to spin. You can tell how complicated a drawing is from across the room, just by how badly it flickers.

story-price-title = The price of remembering
story-price-1 = To draw a picture again, the machine must have it written down somewhere. The obvious way is to rule the screen into tiny squares, like graph paper, and keep a note for every square: lit, or dark. One such note is a bit. Computers keep their bits in small bundles called <word>words</word>, and their words in <store>memory</store>.
story-price-2 = Here is our boat remembered both ways: as every square of a rather coarse grid, and as a short list of lines.
story-price-figure-dots = The same boat as a grid of dots on a DEC VT8-E, and as lines on a DEC 338. A bar shows how many words each one reads.
figure-dots-control = Remember
figure-dots-choice-0 = Every square
figure-dots-choice-1 = Only the lines
figure-dots-reading = The machine reads { $words } words to draw this boat once.
story-price-3 = The grid takes about a hundred times as many <word>words</word>, nearly all of them saying “nothing here”, and its boat is still lumpy. To be as sharp as the lines, it would need 1,024 squares each way. That is a million bits. Today nobody would think twice about a million bits. Drag through the years, and see what they used to cost.
story-price-figure-price = A slider moves from 1960 to 2015. A square stands for the screen, and the lit part of it is as much as a thousand dollars’ worth of memory could hold.
figure-price-control = Year
figure-price-reading = In { $year }, memory for the whole screen cost { $price }.
figure-price-buys = $1,000 remembers { $share } of the screen
story-price-4 = In 1965 a whole PDP-8 <computer>computer</computer> cost $18,000. You could have had eighteen of them for the price of remembering one black-and-white screenful. The obvious way was out of the question, and so the engineers had to be clever instead.

story-list-title = Keep a list
story-list-1 = Don’t remember the picture. Remember how to draw it. A <store>list</store> says “go right this far, now go up that far”, and the dark parts of the screen cost nothing at all. This is the boat’s real list, put into English.
story-list-figure-list = The boat beside its list of ten lines. A slider picks one entry, and its line is marked on the glass.
figure-list-control = Entry
figure-list-reading = Entry { $number } of { $count }: { $meaning }
story-list-2 = A list has a second gift. To move something on a grid, you must rub out every square where it was, and fill in every square where it is going. With a list you change a number. The <glow>phosphor</glow> does the rubbing out for you, by forgetting.
story-list-figure-word = A house on an HP 1349, beside the words that draw it. A slider changes one word, and the roof moves.
figure-word-control = The marked word
figure-word-reading = { $changed } of the { $count } words has changed. The top of the roof is at { $height }.
figure-word-unchanged = These { $count } words are the whole house. The top of the roof is at { $height }.
story-list-3 = Something still has to read that list out, thirty times a second, all day long. It is dull work for an expensive <computer>computer</computer>. In 1965 the CDC Digigraphic gave the job to a <store>drum</store>: a magnetic cylinder, in a cabinet that weighed 1,300 pounds. The list is recorded round the outside, like a song on a loop, and one turn of the drum is one picture.
story-list-figure-drum = An engineering drawing on the Digigraphic, beside a live diagram of its drum. A slider slows both down.
figure-drum-control = Slower
figure-drum-reading = The drum turns { $hertz } times in one of the machine’s seconds. For you, one turn now takes { $span }.
story-list-4 = A whole system cost nearly half a million dollars, and few were sold. At Lockheed, engineers drew on one to make the tapes that steered a machine for cutting metal.
story-list-5 = Two years later, the DEC 338 did without a drum. Its <store>list</store> lies in the computer’s own memory, and it is more than a list: it is a program. It can say “go and draw that other thing, then come back here”. Programmers call that a subroutine. Describe a tree once, and you can have a forest.
story-list-figure-forest = Identical fir trees on a DEC 338. A slider plants more. Two bars compare the words that are kept with the trips that are made to memory.
figure-forest-control = Trees
figure-forest-reading = Trees: { $trees }. Memory holds { $kept } words, and the display goes to it { $read } times for each picture.
figure-forest-kept = words kept
figure-forest-read = trips to memory
story-list-6 = There is a catch. Now two machines share one <store>memory</store>, and it can serve only one at a time. Whenever the display needs a <word>word</word>, the <computer>computer</computer> is made to stand still for a millionth and a half of a second. This really is called cycle stealing.
story-list-figure-steal = The forest again. A hundred squares stand for the computer’s time, and those that the display steals are coloured.
figure-steal-control = Trees
figure-steal-reading = The display is stealing { $percent } of every 100 moments from the computer.
story-list-7 = The thief has manners. It never takes more than one turn in four, however much it has to draw.

story-pen-title = A pen that only sees
story-pen-1 = People wanted to draw on these screens, and for that they had a <pen>light pen</pen>. The name is backwards. No light comes out of it, and it has no idea where it is. It is a tiny eye in a tube, and all that it can ever say is “Now!”, when the <beam>spot</beam> rushes past its tip.
story-pen-figure-glimpse = A ring marks where a pen is held on the boat. A graph shows the light that reaches it in a tenth of a second.
figure-glimpse-control = Hold the pen
figure-glimpse-choice-0 = On the mast
figure-glimpse-choice-1 = In the sky
figure-glimpse-reading =
    { $count ->
        [0] Nothing. The spot never comes this way, so the pen sees no flash.
        [one] One flash in a tenth of a second.
       *[other] { $count } flashes in a tenth of a second: one for each refresh.
    }
story-pen-2 = “Now!” sounds useless, until you remember that there is only one spot. At that instant the machine was reading one particular <word>word</word> of its <store>list</store>. It stops, looks at its finger on the page, and knows exactly which line you touched. Touch one of these outlines.
story-pen-figure-pick = A square, a triangle and a diamond, beside the list that draws them. Touching one brightens it, and marks the word that was being read.
figure-pick-control = Touch
figure-pick-choice-0 = The square
figure-pick-choice-1 = The triangle
figure-pick-choice-2 = The diamond
figure-pick-reading = The pen saw light during word { $word } of the list. { $shape } it is!
figure-pick-waiting = The pen has seen nothing yet.
story-pen-3 = That is fine for choosing things that are already there. But you draw on the empty part of the screen, and there the <pen>pen</pen> is blind. So the program gives it something to look at: a little cross. When the pen sees more of one arm than of the other, the <computer>computer</computer> shifts the cross that way. The cross chases the pen, and the computer writes down where the cross has been.
story-pen-figure-cross = A drawing program on the DEC 338, with a small cross that follows the pen over a net of faint dots.
figure-cross-control = Draw for me
figure-cross-undo = Let me draw
figure-cross-reading =
    { $pen ->
        [sees] The pen can see the cross.
        [blind] The pen is in the dark, waiting for a faint dot to find it.
       *[lifted] Press on the glass, and draw.
    }
story-pen-4 = Put the pen down somewhere new, and the cross is left behind. The faint dots in the background are there to find you again.

story-television-title = Or sweep like a television
story-television-1 = So far the <beam>spot</beam> has gone wherever the picture is, like a pencil. A television’s spot does not care what the picture is. It sweeps across, drops a little, and sweeps again, covering the whole screen like someone mowing a lawn. All that you can do is switch it on and off as it goes. Here is the DEC VT8-E, from 1973.
story-television-figure-sweep = A page of text on the VT8-E. A slider slows it until the spot can be seen sweeping one line after another.
figure-sweep-control = Slower
figure-sweep-reading = The spot sweeps the screen { $hertz } times in one of the machine’s seconds. For you, one screenful now takes { $span }.
story-television-2 = A sweep takes the same time whether the screen is full or empty, so it can never be overloaded. But it seems to bring back that ruinous note for every square. The VT8-E’s way out is to notice that a page of text uses the same few shapes over and over. <store>Memory</store> holds one <word>word</word> for each character, saying only which it is. The shapes are built into a chip.
story-television-figure-letter = One character on the VT8-E. A slider changes its code, and an enlargement shows the dots that the chip gives for it.
figure-letter-control = Code
figure-letter-reading = Code { $code } is “{ $letter }”. From that one word, the chip lights { $dots } dots.
story-television-3 = At about the same time, a student at the University of Saskatchewan wanted to show maps, in colour. Maps are not made of letters. But they are made of big patches, so along any one sweep the colour changes only a few times. Why not remember just the changes? Each sweep gets sixteen <word>words</word>, and a stripe takes two: “start red here” and “stop there”.
story-television-figure-stripes = Coloured stripes on the Saskatchewan display, beside the sixteen words of one line. A slider asks for up to ten stripes.
figure-stripes-control = Stripes
figure-stripes-reading =
    You asked for { $asked }. { $isFull ->
        [1] The line’s sixteen words are all used, so you get { $shown }.
       *[0] That takes { $words } of the line’s sixteen words.
    }
story-television-4 = There is no seventeenth word, and so there is no ninth stripe. One place name can use up a whole line, and the thesis honestly concludes that a display like this is of little value for maps.
story-television-5 = There is one more sad thing. A colour monitor cost about $4,000, and the project never had one. This colour display was only ever run in black and white. You can give it what it was waiting for.
story-television-figure-colour = A map of western Canada on the Saskatchewan display, on a black-and-white monitor or on a colour one.
figure-colour-control = Monitor
figure-colour-choice-0 = The one it had
figure-colour-choice-1 = The one it was built for
figure-colour-reading =
    { $isColour ->
        [1] The same words in memory, in six colours.
       *[0] Every colour comes out white, so the provinces run together.
    }

story-today-title = The last lines, and your screen
story-today-1 = Memory went on getting cheaper, and you might expect the pencil to have been thrown away. Yet in the 1980s Hewlett-Packard was still building it into laboratory instruments, as the HP 1349. An instrument draws thin, exact curves that change all the time, and a grid is bad at those. Tilt this line, and watch what it would do on squares.
story-today-figure-needle = One straight line on the HP 1349, turned by a slider. Beside it, the same line on a coarse grid is a staircase.
figure-needle-control = Tilt
figure-needle-reading = This line is { $words } words at any tilt. On a grid as fine as this screen, it would be { $squares } squares to fill in.
story-today-2 = The 1349’s <beam>spot</beam> can cross the glass at nearly seven kilometres a second. Its close relative, the 1345A, drew the giant war-room screens in the film WarGames.
story-today-3 = But in the end, the obvious way won. Make the squares small enough and nobody sees the stairs. Make <store>memory</store> cheap enough and nobody minds the waste. The screen in front of you almost certainly has no beam at all. It has millions of squares, most often made of a red, a green and a blue lamp, and a note in memory for every one.
story-today-figure-yours = The boat on a modern screen. A slider magnifies it until the red, green and blue lamps of each square can be seen.
figure-yours-control = Magnify
figure-yours-reading = Your screen has about { $millions } million squares. In 1965, the memory for them would have cost { $price }.
story-today-4 = The old ideas did not die, though. They moved indoors. The letters that you are reading are kept as lists of lines and curves, each described once and used again and again, like the trees. Only at the last moment are they turned into squares. And those squares are still sent to the screen row by row, from the top, as if a spot were sweeping them.

story-five-title = Five answers
story-five-1 = A drum, a program, sixteen words, a chip full of letters, and a very fast pencil. Here are the five in order of date, beside a grown-up, at their true sizes as far as we could find them. A dashed outline is a guess.
story-five-figure-scale = A timeline of the five machines. The chosen one is drawn to scale beside a person.
figure-scale-control = Machine
figure-scale-console = console
figure-scale-controller = controller
figure-scale-drum = drum
figure-scale-computer = computer
figure-scale-reading-cdc270 = The console was as tall as a person, and the controller and the drum each had a cabinet of their own.
figure-scale-reading-dec338 = A 16-inch tube, with a picture 9⅜ inches square. We found no size for its cabinets.
figure-scale-reading-saskatchewan = Hand-wired cards on a 19-inch rack, and a PDP-8/E as wide. We found no size for its monitor.
figure-scale-reading-vt8e = A case for a desk, and three boards inside a PDP-8/E. The case’s size is inferred from a related terminal.
figure-scale-reading-hp1349 = It went inside other instruments. We found no size for it, but its relative the 1345A is a six-inch module.
story-five-2 = Now you know what to look for. Draw something here, slow it down, and watch the <beam>spot</beam> go over your own lines in the order that you drew them. Change the <glow>phosphor</glow>. Draw until it flickers.
story-five-figure-sandbox = A drawing program on the DEC 338, with its speed and its phosphor in your hands.
figure-sandbox-control = Slower
figure-sandbox-control2 = Phosphor
figure-sandbox-choice-0 = P7, with afterglow
figure-sandbox-choice-1 = P4, white
figure-sandbox-choice-2 = P31, green
figure-sandbox-reading = Refreshes each second: { $hertz }. For you, one now takes { $span }.

story-credits-title = Sources
story-credits-1 = The CDC Digigraphic’s drum, its weight and its cabinets’ sizes: Digigraphic System 270 System Information Manual, Control Data Corporation, 1965. Its price and how few were sold: Wikipedia, “Digigraphics”, and David Weisberg, The Engineering Design Revolution. Its use at Lockheed-Georgia: M. Haas’s memoir.
story-credits-2 = The DEC 338’s subroutines, cycle stealing and light pen: Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967. Its tube’s size: Bell and Newell, Computer Structures. The PDP-8’s price: the Smithsonian Institution.
story-credits-3 = The Saskatchewan display, its conclusion and the price of a colour monitor: a thesis of the University of Saskatchewan. We did not find its author, title or year, and its date is inferred from its computer. The map is made from Natural Earth’s data.
story-credits-4 = The VT8-E: Digital Equipment Corporation’s maintenance manual, 1973.
story-credits-5 = The HP 1349’s speed: its operating manual, Hewlett-Packard. The pages that we have bear no date, so the decade is inferred from its relative. The 1345A and WarGames: Poul-Henning Kamp, phk.freebsd.dk/hacks/Wargames.
story-credits-6 = The price of memory: John C. McCallum’s series, in dollars of the day.
story-credits-7 = The programs in the figures are our own, and so are the colours of the cabinets. Each exhibit’s “How it works” says what else we had to assume.
