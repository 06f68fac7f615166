# Spanish. Model-translated, and not reviewed by a native speaker.

## The machine

machines-saskatchewan-name = Pantalla en color de Saskatchewan
machines-saskatchewan-year = Primeros años 70
machines-saskatchewan-why = Hecha para mapas en color, solo funcionó en blanco y negro.
machines-saskatchewan-picture = Un mapa del oeste de Canadá en colores vivos

## Which word drew this?

word-meanings-spot = En la línea { $y }, enciende un punto { $colour }, a { $x } de ancho.
word-meanings-run = En la línea { $y }, empieza el { $colour } en { $x } y mantenlo hasta { $end }.

## Controls

cabinet-switches-monitor = Monitor
cabinet-switches-red = Rojo
cabinet-switches-green = Verde
cabinet-switches-blue = Azul
cabinet-switches-core = Memoria

## The computer's console, as buttons 0 to 2

cabinet-console-halt = Parar
cabinet-console-clear = Borrar
cabinet-console-continue = Seguir
