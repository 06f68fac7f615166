# Spanish. Model-translated, and not reviewed by a native speaker.

## A kiosk's address, and more mistakes in its settings

kiosk-address-bad = La dirección de este quiosco tiene un error. { $mistake }
kiosk-address-newer = Se creó con un Afterglow más reciente.
kiosk-address-damaged = La dirección está cortada o dañada. Cópiela de nuevo del configurador.
kiosk-address-large = Los ajustes y sus archivos superan los 4 MB.
kiosk-address-notCarried = Nombra el archivo { $file }, pero no lo contiene.
kiosk-mistakes-pin = un código de 4 a 12 cifras
kiosk-mistakes-base64 = un archivo en base 64
kiosk-mistakes-anyList = una lista entre corchetes
kiosk-mistakes-number = un número entero de 0 a { $least }
kiosk-mistakes-mapping = un grupo con "key", o "pad" y "padButton", y con "exhibit" o "button"

## Setting up a kiosk from its address

setUp-title = Configurar este quiosco
setUp-offer = Una vez instalado, se abre a pantalla completa y funciona sin red.
setUp-byMenu = Para conservarlo en este dispositivo, elija Instalar o Añadir a pantalla de inicio en el menú del navegador.
setUp-heartbeat = Permitir que informe de su estado a { $address } cada minuto
setUp-camera = Permitir que los visitantes usen la cámara
setUp-install = Instalar e iniciar
setUp-start = Iniciar

## The bar at the foot of a kiosk

access-bar = Ayuda e idiomas
access-large = Texto grande
access-low = Bajar los mandos
access-aloud = Leer en voz alta
access-keypad-direct = Mantén pulsado Intro para llegar a los demás mandos.
access-keypad-choosing = Las flechas eligen e Intro pulsa.
access-keypad-entered = Las flechas e Intro actúan aquí. Mantén pulsado Intro para salir.
access-keypad-slider = Las flechas lo mueven e Intro sale.

## The staff page

staff-pin = PIN del personal
staff-wrongPin = PIN incorrecto
staff-locked = Espere un minuto.
staff-title = Página del personal
staff-restart = Reiniciar
staff-health = Este quiosco
staff-name = Nombre
staff-version = Versión
staff-backend = Gráficos
staff-frameRate = Fotogramas por segundo
staff-screen = Pantalla
staff-offline = Copia sin conexión
staff-voice = Voz
staff-yes = Sí
staff-no = No
staff-none = Nada
staff-use = Uso
staff-day = Día
staff-visits = Visitas
staff-minutes = Minutos
staff-saveCounts = Guardar todos los recuentos en CSV
staff-faults = Fallos recientes
staff-restarted = Una máquina se detuvo y se volvió a iniciar.
staff-graphicsLost = Se perdió la tarjeta gráfica y se reconstruyó la imagen.
staff-inputs = Probar los mandos
staff-inputsHow = Toque la pantalla y pulse cada tecla y cada botón.
staff-pointer = Dedo, lápiz o ratón
staff-keys = Teclas
staff-gamepad = Mando { $number }
staff-bell = Tocar el timbre
staff-camera = Probar la cámara
