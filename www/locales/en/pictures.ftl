### What a conversion says about a drawing, a plot or a photograph. Each phrase is part of a longer line.

## Files that are refused

picture-not-a-picture = this is not an SVG picture, an HP-GL plot or a photograph
picture-too-many-points = the picture has more than the limit of { $most } points
picture-list = { $first }; { $second }
picture-nothing-but-skipped = there is nothing to draw; skipped: { $skipped }
picture-nothing = there is nothing to draw
picture-bad-xml = this is not well-formed XML: { $detail }
picture-elements-too-deep = elements are nested more than { $most } deep
picture-copies-too-large = its copies unfold to more than the limit
picture-copies-too-deep = copies are nested more than { $most } deep, or copy themselves
picture-blank-screen = nothing is lit on the screen, so there is nothing to play
picture-pdf = this is a PDF or PostScript file, which cannot be read: export the page as SVG, or as PNG
picture-not-svg = this is XML, but not SVG: it begins with <{ $name }>
picture-bad-svg = this SVG cannot be drawn: { $detail }
picture-bad-gzip = this packed SVG is damaged or cut short
picture-unpacks-too-large = it unpacks to more than the limit of { $megabytes } MB
picture-clips-too-intricate = its clips and masks are more intricate than the limit: export it as PNG
picture-photograph-format = this is not a PNG, JPEG, GIF or WebP file: save the photograph as one of those
picture-bad-photograph = this photograph is damaged or cut short: { $detail }
picture-undecodable = this photograph is damaged or cut short
picture-link-damaged = this link has been cut short or altered, so its picture cannot be shown; ask for it again
picture-too-many-pixels = it has { $width } × { $height } pixels, which is more than the limit of { $megapixels } million: save a smaller copy
picture-pixel-count = { $bytes } bytes are not { $width } × { $height } pixels of four bytes each
picture-no-decoders = this build leaves out the readers of photographs
picture-text-too-long = one of its texts is longer than the limit of { $most } characters
picture-could-be = a picture could be

## What a file had that was passed over

picture-skipped =
    { $times ->
        [one] { $what }
       *[other] { $what } ({ $times } times)
    }
picture-odd-character = a character that the font lacks
picture-code-page = letters in a code page other than Windows-1252 (save the file as UTF-8)
picture-element = <{ $name }>
picture-background = a background
picture-query = a query to the plotter
picture-command = { $verb } with { $count } numbers
picture-text-as-clip = the shapes of letters that serve as a clip or a mask
picture-printer-data = text or a bitmap in the printer's own language
picture-charset = a letter of character set { $number }, which is drawn as ASCII
picture-no-terminator = the end of a label that has no terminator
picture-later-pages =
    { $count ->
        [one] the page after the first
       *[other] the { $count } pages after the first
    }
picture-later-frames = the frames after the first
picture-cut-short = the end of the photograph, which the file lacks

## What a machine had no room for

picture-detail = detail smaller than { NUMBER($size, minimumFractionDigits: 1) } points
picture-lines-lost = { $lost } of { $count } lines
picture-crowded-lines = some marks on each of { $count } scan lines that needed more than sixteen words
picture-labels-lost = { $lost } labels, for want of room among the { $columns } × 20 characters
picture-gaps-lost = the gaps in dashed lines
picture-grid-thinned = { $lost } of the { $count } dots and dashes in the grid
picture-grid-crowded =
    { $count ->
        [one] part of the grid on one scan line
       *[other] part of the grid on each of { $count } scan lines
    }
picture-shading-lost = the inside of some filled shapes

## Whole sentences, for the page

conversion-skipped = Not all of this file could be drawn. Skipped: { $what }.
conversion-leftOut = This machine had no room for { $what }.
conversion-failed = This picture could not be converted. It may need more memory than the browser allows.
