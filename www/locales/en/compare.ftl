## Side by side

compare-tagline = One picture, and five ways to draw it with a single spot of light. Make your own.
compare-tube = The picture on the { $machine }
compare-words = words of memory
compare-refreshes = redraws a second
compare-gaveUp = It gave up { $what }.
compare-nothingLost = It had room for everything.
compare-open = Open as an exhibit
compare-back = Back to all five

## How each machine draws

compare-way-cdc270 = Follows the lines in tiny steps, read from a spinning drum.
compare-way-dec338 = Follows the lines, running a list of them as a program.
compare-way-saskatchewan = Sweeps like a television, with sixteen words for each row.
compare-way-vt8e = Sweeps like a television, with one bit for every dot.
compare-way-hp1349 = Glides from point to point, from a memory of its own.

## What each gives up of any photograph

compare-photograph-cdc270 = It gave up the colours, and turned the rest into lines.
compare-photograph-dec338 = It gave up the colours, and turned the rest into lines.
compare-photograph-saskatchewan = It gave up fine detail, and all but a few colours.
compare-photograph-vt8e = It gave up the colours: each dot is only on or off.
compare-photograph-hp1349 = It gave up the colours, and turned the rest into lines.

## Making a picture

compare-desk = Make a picture
compare-scribble = Scribble here
compare-clear = Clear
compare-word = Type a word
compare-file = Open a picture…
compare-fileHint = A photograph, an SVG drawing or an HP-GL plot. You can also drop it on the page.
compare-slow = Slow all five down
compare-shade = Shade filled shapes
compare-hint = Whatever you make becomes a real program for each machine. Then slow them down, and watch five spots at work.
compare-slowHint = Three spots follow the lines. The other two sweep the screen row by row, and light up where they cross the picture. Long dark waits are skipped.
compare-drawing = Drawing…

## The camera

compare-camera = Draw me
compare-cancel = Cancel
compare-cameraPrivate = The camera takes one picture, and nothing leaves this browser.
compare-cameraRefused = The camera was not allowed. Allow it in the browser, or make a picture in another way.
compare-noCamera = There is no camera that this page can use. You can still make a picture in another way.

## Links

compare-photographPrivate = This photograph never leaves this browser, and is never put in a link.
compare-inLink = The link carries the picture itself, so nothing is uploaded.
compare-photographNotInLink = A photograph is never put in a link. This one opens the page without it.
compare-tooLargeForLink = This picture is too large for a link. This one opens the page without it.
