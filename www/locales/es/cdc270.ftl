# Spanish. Model-translated, and not reviewed by a native speaker.

## The machine

machines-cdc270-name = CDC Digigraphic 270
machines-cdc270-year = 1965
machines-cdc270-why = Un tablero de dibujo hecho de luz, de medio metro de ancho.
machines-cdc270-picture = Un dibujo técnico azul pálido en una pantalla redonda

## Which word drew this?

word-meanings-step = Lleva el haz: { $move }. Este byte está en la banda { $band } del tambor, en el sector { $sector }.
word-meanings-step_from_core = Lleva el haz: { $move }. Este byte viene del ordenador, no del tambor.
word-meanings-dwell = Espera, con el haz encendido, a que llegue.
word-meanings-bright_point = Haz un punto muy brillante.
word-meanings-reset = Salta a través de la pantalla. El haz se quedó encendido, así que deja un rastro.
word-meanings-control_byte = Cambia un ajuste, con el haz encendido.
