### What a conversion says about a drawing, a plot or a photograph. Each phrase is part of a longer line.

## Files that are refused

picture-not-a-picture = this is neither an SVG picture nor an HP-GL plot
picture-too-many-points = the picture has more than the limit of { $most } points
picture-list = { $first }; { $second }
picture-nothing-but-skipped = there is nothing to draw; skipped: { $skipped }
picture-nothing = there is nothing to draw
picture-bad-xml = this is not well-formed XML: { $detail }
picture-elements-too-deep = elements are nested more than { $most } deep
picture-copies-too-large = its copies unfold to more than the limit
picture-copies-too-deep = copies are nested more than { $most } deep, or copy themselves
picture-could-be = a picture could be

## What a file had that was passed over

picture-skipped =
    { $times ->
        [one] { $what }
       *[other] { $what } ({ $times } times)
    }
picture-odd-character = a character outside ASCII
picture-code-page = letters in a code page other than Windows-1252 (save the file as UTF-8)
picture-element = <{ $name }>
picture-background = a background
picture-query = a query to the plotter
picture-command = { $verb } with { $count } numbers
picture-shading = the shading inside a shape
picture-escape = an escape sequence

## What a machine had no room for

picture-detail = detail smaller than { NUMBER($size, minimumFractionDigits: 1) } points
picture-lines-lost = { $lost } of { $count } lines
picture-crowded-lines = some marks on each of { $count } scan lines that needed more than sixteen words
picture-labels-lost = { $lost } labels, for want of room among the 64 × 20 characters
