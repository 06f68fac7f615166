# Spanish. Model-translated, and not reviewed by a native speaker.

## The kiosk

kiosk-touch = Toca la pantalla para jugar
kiosk-warning = ¿Sigues ahí? Esto se borrará en { $seconds } s.
kiosk-stay = Sigo aquí
kiosk-logo = El logotipo del museo
kiosk-badSettings = Los ajustes del quiosco, { $file }, tienen un error. { $mistake }
kiosk-mistakes-json = No es JSON: { $cause }
kiosk-mistakes-unknown = «{ $key }» no es un ajuste. Los ajustes posibles ahí son: { $known }.
kiosk-mistakes-type = «{ $key }» debe ser { $wanted }.
kiosk-mistakes-text = un texto entre comillas dobles
kiosk-mistakes-flag = true o false
kiosk-mistakes-seconds = un número de segundos de { $least } a 86400
kiosk-mistakes-list = una lista entre corchetes, con al menos una entrada
kiosk-mistakes-group = un grupo entre llaves
kiosk-mistakes-address = una dirección web que empiece por https:// o http://
kiosk-mistakes-demo = una de las demos, como "dec338/sketchpad"
kiosk-mistakes-machine = una de las máquinas, como "dec338"
kiosk-mistakes-entry = el nombre de una demo, o un grupo con solo uno de "demo", "src" y "link"
kiosk-mistakes-format = 1, el único formato que conoce este Afterglow
kiosk-mistakes-wholeFile = el archivo entero
kiosk-mistakes-language = un código de idioma, como "en" o "pt-BR"
kiosk-mistakes-sameSite = un archivo de este mismo sitio

## Its settings form

builder-title = Ajustes del quiosco
builder-playlist = Programas
builder-times = Tiempos, en segundos
builder-idleSeconds = Inactividad antes del aviso
builder-warningSeconds = Duración del aviso
builder-tourSeconds = Turno máximo de cada programa
builder-museum = Su museo
builder-publicAddress = Dirección pública de su copia, para el código QR
builder-logo = Archivo del logotipo
builder-sound = Sonido
builder-workbench = Ofrecer «Por dentro»
builder-camera = Ofrecer la cámara en «Lado a lado»
builder-file = El archivo. Puede editarlo aquí para añadir sus propios programas y textos.
builder-good = Estos ajustes son correctos.
builder-save = Guardar kiosk.json
