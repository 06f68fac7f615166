### Afterglow in English.
###
### To add a language, copy this file as locales/CODE.ftl beside the site, such as locales/it.ftl, and save it as UTF-8.
### Translate what follows each = sign. Leave the names before it, { $values } and <marks> as they are.
### Any phrase that you leave out is shown in English. The syntax is Fluent's: https://projectfluent.org/

# ltr for left to right, or rtl for right to left.
language-direction = ltr
language-switch = Language
# Shown at the foot of the hall in every language but English. Say here who made the translation.
language-credit = The museum was written in English.
