## The machine

machines-cdc270-name = CDC Digigraphic 270
machines-cdc270-year = 1965
machines-cdc270-why = A drawing board made of light, twenty inches across.
machines-cdc270-picture = An engineering drawing in pale blue on a round screen
machines-cdc270-how = A magnetic drum turns thirty times a second. Each number that passes under its heads nudges the beam a little further, so one turn draws the whole picture. The computer is needed only to change it. When the light pen sees the beam go by, the next numbers on the drum say what it saw.
machines-cdc270-figures-0 = A 20-inch round picture, 4,095 points across
machines-cdc270-figures-1 = 600,000 steps a second
machines-cdc270-figures-2 = 120,000 twelve-bit bytes on the drum
machines-cdc270-figures-3 = P7 phosphor: a blue flash and a yellow afterglow
machines-cdc270-sources-0 = Digigraphic System 270 System Information Manual, Control Data Corporation, 1965
machines-cdc270-assumed = The CDC 3200 computer is not emulated, and its drafting program is re-created from the manual’s description. The key legends, how far the pen sees, and the look of the cabinet are ours.

## Which word drew this?

word-meanings-step = Send the beam { $move }. This byte is on band { $band } of the drum, in sector { $sector }.
word-meanings-step_from_core = Send the beam { $move }. This byte came from the computer, not the drum.
word-meanings-dwell = Wait, with the beam on, while it catches up.
word-meanings-bright_point = Make an extra bright point.
word-meanings-reset = Jump across the screen. The beam was left on, so it leaves a streak.
word-meanings-control_byte = Change a setting, with the beam left on.
