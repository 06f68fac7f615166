## The machine

machines-cdc270-name = CDC Digigraphic 270
machines-cdc270-year = 1965
machines-cdc270-why = A drawing board made of light, twenty inches across.
machines-cdc270-picture = An engineering drawing in pale blue on a round screen

## Which word drew this?

word-meanings-step = Send the beam { $move }. This byte is on band { $band } of the drum, in sector { $sector }.
word-meanings-step_from_core = Send the beam { $move }. This byte came from the computer, not the drum.
word-meanings-dwell = Wait, with the beam on, while it catches up.
word-meanings-bright_point = Make an extra bright point.
word-meanings-reset = Jump across the screen. The beam was left on, so it leaves a streak.
word-meanings-control_byte = Change a setting, with the beam left on.
