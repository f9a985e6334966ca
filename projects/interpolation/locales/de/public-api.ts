// All texts of the library in German. They are model-translated. To translate the library into
// another language, copy this file and replace the German.
//
// Terms: snippet = Textbaustein, placeholder = Platzhalter, tag = Tag, pipe = Pipe,
// argument = Angabe, loop = Schleife, item = Eintrag, record = Datensatz.

import type { SnippetLabels } from 'ngx-snippet-interpolation/ui';

const COMPARISONS: Partial<Record<string, string>> = {
  is: 'ist',
  'is not': 'ist nicht',
  contains: 'enthält',
  'has a value': 'hat einen Wert',
  'is more than': 'ist größer als',
  'is at least': 'ist mindestens',
  'is less than': 'ist kleiner als',
  'is at most': 'ist höchstens',
  'is before': 'liegt vor',
  'is after': 'liegt nach',
};

const PIPES: Partial<Record<string, string>> = {
  default: 'Verwendet einen anderen Text, wenn der Wert fehlt',
  uppercase: 'Schreibt den Text in Großbuchstaben',
  lowercase: 'Schreibt den Text in Kleinbuchstaben',
  titlecase: 'Beginnt jedes Wort mit einem Großbuchstaben',
  date: 'Schreibt ein Datum. Tippen Sie „date:“, um das Format zu wählen',
  number: 'Schreibt eine Zahl mit Trennzeichen',
  currency: 'Schreibt einen Geldbetrag',
  percent: 'Schreibt einen Anteil in Prozent',
  nameCase: 'Korrigiert die Großschreibung eines Namens',
  firstWord: 'Behält nur das erste Wort',
  firstName: 'Nimmt den Vornamen aus einem vollständigen Namen',
  plural: 'Wählt Einzahl oder Mehrzahl',
  list: 'Verbindet die Einträge mit Kommas und „und“',
  quote: 'Zitiert jede Zeile wie in einer E-Mail',
  addDays: 'Addiert eine Anzahl von Tagen zu einem Datum',
  daysUntil: 'Zählt die Tage bis zu einem anderen Datum',
  ltr: 'Erhält die Reihenfolge einer Nummer in Text, der von rechts nach links läuft',
  oneOf: 'Lässt beim Einfügen aus Ihrer Auswahl wählen',
};

const PIPE_EXAMPLES: Partial<Record<string, string>> = {
  default: "'keine Angabe'",
  plural: "'# Paket':'# Pakete'",
};

const TAGS: Partial<Record<string, string>> = {
  if: 'Zeigt Text nur, wenn eine Bedingung erfüllt ist',
  unless: 'Zeigt Text nur, wenn eine Bedingung nicht erfüllt ist',
  elsif: 'Prüft eine weitere Bedingung',
  else: 'Zeigt Text in allen anderen Fällen',
  case: 'Wählt einen Text nach dem Wert einer Variablen',
  when: 'Beginnt den Text für einen Wert von „case“',
  for: 'Wiederholt Text für jeden Eintrag einer Liste',
  comment: 'Enthält eine Notiz, die nie gesendet wird',
};

/** The texts of the editor parts, for `provideSnippetLabels`. */
export const labels: SnippetLabels = {
  snippets: 'Textbausteine',
  noSnippets: 'Kein Textbaustein passt',
  variables: 'Variablen',
  noVariables: 'Keine Variable passt',
  missing: 'fehlt',
  error: 'Fehler',
  warning: 'Warnung',
  position: (line, column) => `Zeile ${line}, Spalte ${column}`,
  excerpt: (text) => `bei „${text}“`,
  useSuggestion: 'Ändern in',
  suggestionHint: 'Mit der Tabulatortaste erreichen Sie einen Vorschlag.',
  pipes: 'Pipes',
  tags: 'Tags',
  values: 'Werte',
  comparisons: 'Vergleiche',
  comparison: (words) => COMPARISONS[words],
  pipeDescription: (name) => PIPES[name],
  pipeExample: (name) => PIPE_EXAMPLES[name],
  tagDescription: (name) => TAGS[name],
  questionDescription: 'Eine Frage, die beim Einfügen beantwortet wird',
  nameTheQuestion: 'Tippen Sie, wonach gefragt werden soll, etwa „Betrag“.',
  noMatch: 'Kein Treffer',
  preview: 'Vorschau',
  insert: 'Einfügen',
  cancel: 'Abbrechen',
  yes: 'Ja',
  no: 'Nein',
  other: 'Sonstiges',
  unclearAmount: 'Schreiben Sie die Zahl eindeutig, etwa 1250 oder 1,25.',
  notANumber: 'Das ist keine Zahl. Schreiben Sie bis zu 15 Ziffern, etwa 1250 oder 12,50.',
  invalidYear: 'Schreiben Sie das Jahr mit vier Ziffern.',
  oneItemPerLine: 'Schreiben Sie in jede Zeile einen Eintrag.',
  addLine: 'Umschalt+Eingabe fügt eine Zeile hinzu.',
  ifLeftEmpty: (text) => `Ohne Eingabe: ${text}`,
  question: 'Frage',
  tryAnswers: 'Antworten ausprobieren',
  dependsOn: 'Der Text hängt ab von der Antwort auf:',
  searching: 'Suche läuft …',
  loading: 'Wird geladen …',
  loadFailed:
    'Die Daten konnten nicht geladen werden, daher lässt sich kein Textbaustein einfügen.',
  dataNotArrived:
    'Die Daten sind noch nicht da, und dieser Text hängt von ihnen ab. Wählen Sie den Textbaustein erneut, um ihn trotzdem einzufügen.',
  tagsAsText:
    'Die Tags {% … %} würden als Text gesendet. Wählen Sie den Textbaustein erneut, um ihn trotzdem einzufügen.',
  brokenLink: (name) => `Defekter Link: ${name} fehlt`,
  options: (count) => `${count} Treffer. Wählen Sie mit den Pfeiltasten.`,
};

/**
 * The errors and warnings, for `withMessages`. `{0}` and `{1}` are slots for values, and may change
 * places. An entry that is not a sentence, such as `a date`, fills a slot of another entry.
 */
export const messages: Readonly<Record<string, string>> = {
  // Text that would be sent by mistake, and variables
  'A value is not safe {0}. Move the placeholder into ordinary text or a link.':
    'An dieser Stelle ist kein Wert sicher: {0}. Verschieben Sie den Platzhalter in normalen Text oder in einen Link.',
  'This placeholder is not closed before the next one starts. End it with "{0}".':
    'Dieser Platzhalter ist nicht geschlossen, bevor der nächste beginnt. Beenden Sie ihn mit „{0}“.',
  "Angular's templates do not run here. Write {0} instead.":
    'Angular-Vorlagen werden hier nicht ausgeführt. Schreiben Sie stattdessen {0}.',
  'This is sent as it is. {0}': 'Das wird unverändert gesendet. {0}',
  'This placeholder is encoded twice. Make the link again.':
    'Dieser Platzhalter ist doppelt kodiert. Legen Sie den Link neu an.',
  'Tags need withBlocks().': 'Tags benötigen withBlocks().',
  'Remove it.': 'Entfernen Sie diesen Teil.',
  'To show a marker, put a backslash before each of its signs.':
    'Um ein Begrenzungszeichen anzuzeigen, setzen Sie vor jedes seiner Zeichen einen umgekehrten Schrägstrich.',
  'This "{0}" has no "{1}" after it, so it is sent as it is. Close the placeholder.':
    'Auf dieses „{0}“ folgt kein „{1}“, daher wird es unverändert gesendet. Schließen Sie den Platzhalter.',
  'Write "{0}" in ordinary characters, with no space.':
    'Schreiben Sie „{0}“ mit normalen Zeichen und ohne Leerzeichen.',
  'This "{0}" closes nothing, so it is sent as it is.':
    'Dieses „{0}“ schließt nichts, daher wird es unverändert gesendet.',
  'If it is a blank to fill in, replace it with a variable such as {0}.':
    'Falls hier etwas einzutragen ist, ersetzen Sie es durch eine Variable wie {0}.',
  'Write a variable as {0}.': 'Schreiben Sie eine Variable so: {0}.',
  'Write {0}.': 'Schreiben Sie {0}.',
  'To ask the agent for it, write {0}.': 'Um beim Einfügen danach zu fragen, schreiben Sie {0}.',
  'This link has "{0}" before a whole address. Remove that.':
    'In diesem Link steht „{0}“ vor einer vollständigen Adresse. Entfernen Sie diesen Teil.',
  '"{0}" is a record, so it cannot be used as text. Use one of its fields, such as "{1}".':
    '„{0}“ ist ein Datensatz und lässt sich nicht als Text verwenden. Verwenden Sie eines seiner Felder, etwa „{1}“.',
  '"{0}" is a list of records, so it cannot be used as text. Read "item{1}" in a loop: {% for item in {2} %}.':
    '„{0}“ ist eine Liste von Datensätzen und lässt sich nicht als Text verwenden. Lesen Sie „item{1}“ in einer Schleife: {% for item in {2} %}.',
  'This snippet cannot set the cursor position.':
    'Dieser Textbaustein kann die Cursorposition nicht festlegen.',
  'This snippet cannot ask the agent for that value.':
    'Dieser Textbaustein kann beim Einfügen nicht nach diesem Wert fragen.',
  'Check its spelling.': 'Prüfen Sie die Schreibweise.',
  'The variable "{0}" was renamed. {1}': 'Die Variable „{0}“ wurde umbenannt. {1}',
  'Give the loop\'s variable "{0}" another name, and write {1}.':
    'Geben Sie der Schleifenvariablen „{0}“ einen anderen Namen und schreiben Sie {1}.',
  'There is no variable "{0}". {1}': 'Die Variable „{0}“ gibt es nicht. {1}',
  '"{0}"': '„{0}“',
  '{0} or {1}': '{0} oder {1}',
  'Did you mean "{0}"?': 'Meinten Sie „{0}“?',

  // Syntax that is not allowed
  'An operator such as "typeof" or "void"': 'Ein Operator wie „typeof“ oder „void“',
  '{0} is not allowed in a placeholder. Use a variable instead.':
    '{0} ist in einem Platzhalter nicht erlaubt. Verwenden Sie stattdessen eine Variable.',
  '{0} is not allowed in a tag. Use a variable instead.':
    '{0} ist in einem Tag nicht erlaubt. Verwenden Sie stattdessen eine Variable.',
  'A fixed text or value': 'Ein fester Text oder Wert',
  'Reading by [key]': 'Der Zugriff mit [Schlüssel]',
  'A condition ("? :")': 'Eine Bedingung („? :“)',
  'Grouping with brackets': 'Das Gruppieren mit Klammern',
  'The operator "!"': 'Der Operator „!“',
  'The operator "{0}"': 'Der Operator „{0}“',
  'A list in [ ]': 'Eine Liste in [ ]',
  'An object in { }': 'Ein Objekt in { }',
  'An arrow function': 'Eine Pfeilfunktion',
  'A regular expression': 'Ein regulärer Ausdruck',
  'A pipe ("| {0}") is not available. Remove it, or ask a developer to switch on withPipes().':
    'Eine Pipe („| {0}“) ist nicht verfügbar. Entfernen Sie sie oder bitten Sie das Entwicklungsteam, withPipes() einzuschalten.',
  'A missing value prints nothing, so "{0}" is not needed. Write "{1}".':
    'Ein fehlender Wert gibt nichts aus, daher ist „{0}“ nicht nötig. Schreiben Sie „{1}“.',
  "A dash in a name is read as minus. Use brackets, as in {0}['{1}'], and ask a developer to switch on withExpressions().":
    "Ein Bindestrich in einem Namen wird als Minus gelesen. Verwenden Sie Klammern wie in {0}['{1}'] und bitten Sie das Entwicklungsteam, withExpressions() einzuschalten.",
  '{0} is not available. Write just a name, or ask a developer to switch on withExpressions().':
    '{0} ist nicht verfügbar. Schreiben Sie nur einen Namen oder bitten Sie das Entwicklungsteam, withExpressions() einzuschalten.',
  'A template in backticks': 'Eine Vorlage in Backticks',
  'A placeholder can only read a value, so it cannot call "{0}()". Use a variable that holds the result.':
    'Ein Platzhalter kann Werte nur lesen und daher „{0}()“ nicht aufrufen. Verwenden Sie eine Variable, die das Ergebnis enthält.',
  'A tag can only read a value, so it cannot call "{0}()". Use a variable that holds the result.':
    'Ein Tag kann Werte nur lesen und daher „{0}()“ nicht aufrufen. Verwenden Sie eine Variable, die das Ergebnis enthält.',
  'This placeholder is too complex (maxExpressionLength is {0}). Shorten it.':
    'Dieser Platzhalter ist zu komplex (maxExpressionLength ist {0}). Kürzen Sie ihn.',
  'This tag is too complex (maxExpressionLength is {0}). Shorten it.':
    'Dieses Tag ist zu komplex (maxExpressionLength ist {0}). Kürzen Sie es.',
  'The placeholders of the snippet are too long in all (maxPlaceholders is {0}). Shorten it.':
    'Die Platzhalter des Textbausteins sind zusammen zu lang (maxPlaceholders ist {0}). Kürzen Sie ihn.',
  'The word "{0}" is reserved, so a placeholder cannot start with it. Leave it out, or use another name.':
    'Das Wort „{0}“ ist reserviert, daher kann ein Platzhalter nicht damit beginnen. Lassen Sie es weg oder verwenden Sie einen anderen Namen.',
  'The word "{0}" is reserved, so a tag cannot start with it. Leave it out, or use another name.':
    'Das Wort „{0}“ ist reserviert, daher kann ein Tag nicht damit beginnen. Lassen Sie es weg oder verwenden Sie einen anderen Namen.',
  'A snippet must be a string, not {0}.':
    'Ein Textbaustein muss eine Zeichenkette sein, hat aber den Typ {0}.',
  'The escape option "{0}" is not one of {1}.':
    'Die Option escape hat den Wert „{0}“. Erlaubt sind: {1}.',
  "The option escapeValue cannot be used with escape: '{0}', which escapes by itself.":
    "Die Option escapeValue lässt sich nicht mit escape: '{0}' kombinieren, da dieser Modus selbst maskiert.",

  // Described variables
  'true or false': 'ein Wahrheitswert',
  'a number': 'eine Zahl',
  'a date': 'ein Datum',
  'a list': 'eine Liste',
  text: 'ein Text',
  'The result of "{0}"': 'Das Ergebnis von „{0}“',
  'The result of the calculation': 'Das Ergebnis der Berechnung',
  '{0} is {1}, so a number cannot be added to it. For a later day, write date | addDays:14.':
    '{0} ist {1}, daher lässt sich keine Zahl addieren. Für ein späteres Datum schreiben Sie datum | addDays:14.',
  '{0} is {1}, so {2} counts as milliseconds. For an earlier day, write date | addDays:-7.':
    '{0} ist {1}, daher zählt {2} als Millisekunden. Für ein früheres Datum schreiben Sie datum | addDays:-7.',
  "{0} is {1}, but {2} is a number. Write a day or a year in quotes, as in '2025-03-01' or '2025', or count days with daysUntil.":
    "{0} ist {1}, aber {2} ist eine Zahl. Schreiben Sie ein Datum oder ein Jahr in Anführungszeichen, etwa '2025-03-01' oder '2025', oder zählen Sie die Tage mit daysUntil.",
  "{0} is {1}, so it cannot be compared with this value using < or >. Compare two numbers, or two dates such as '2025-03-01'.":
    "{0} ist {1} und lässt sich nicht mit < oder > mit diesem Wert vergleichen. Vergleichen Sie zwei Zahlen oder zwei Datumsangaben wie '2025-03-01'.",
  "{0} is {1}, so it never equals '{2}'.": "{0} ist {1} und daher nie gleich '{2}'.",
  '{0} is {1}, so it equals an item only if it has no other. To look for an item, use "contains" in a tag.':
    '{0} ist {1} und nur dann gleich einem Eintrag, wenn es keinen weiteren gibt. Um einen Eintrag zu suchen, verwenden Sie „contains“ in einem Tag.',
  '{0} is {1}, so it cannot be used in a calculation.':
    '{0} ist {1} und lässt sich nicht in einer Berechnung verwenden.',
  '{0} is {1}, so the pipe "{2}" cannot take it.':
    '{0} ist {1} und passt daher nicht zur Pipe „{2}“.',
  '{0} is {1}, so the pipe "{2}" would count it as milliseconds since 1970. Use a date.':
    '{0} ist {1}, daher würde die Pipe „{2}“ den Wert als Millisekunden seit 1970 lesen. Verwenden Sie ein Datum.',
  '{0} is not a value of "{1}". {2}': '{0} ist kein Wert von „{1}“. {2}',
  'Did you mean {0}?': 'Meinten Sie {0}?',
  'Use one of {0}, …': 'Verwenden Sie einen dieser Werte: {0}, …',
  'Use one of {0}.': 'Verwenden Sie einen dieser Werte: {0}.',

  // Limits, and unsafe places in HTML
  'Line {0}, column {1}: {2}': 'Zeile {0}, Spalte {1}: {2}',
  '(and {0} more)': '(weitere Fehler: {0})',
  'The snippet is too long (maxTextLength is {0}). Shorten it.':
    'Der Textbaustein ist zu lang (maxTextLength ist {0}). Kürzen Sie ihn.',
  'The snippet has too many placeholders (maxPlaceholders is {0}). Shorten it.':
    'Der Textbaustein hat zu viele Platzhalter (maxPlaceholders ist {0}). Kürzen Sie ihn.',
  'This placeholder is too long (maxExpressionLength is {0}). Shorten it.':
    'Dieser Platzhalter ist zu lang (maxExpressionLength ist {0}). Kürzen Sie ihn.',
  'The result is too long (maxOutputLength is {0}). Shorten it.':
    'Das Ergebnis ist zu lang (maxOutputLength ist {0}). Kürzen Sie es.',
  'Tell a developer.': 'Wenden Sie sich an das Entwicklungsteam.',
  'right after "<", where it could start a tag': 'direkt nach „<“, wo ein HTML-Tag beginnen könnte',
  'in a <{0}> element': 'in einem <{0}>-Element',
  'in a tag, outside the quotes of an attribute':
    'in einem HTML-Tag, außerhalb der Anführungszeichen eines Attributs',
  'after markup that browsers read in different ways':
    'nach HTML-Code, den Browser unterschiedlich lesen',
  'in a comment': 'in einem Kommentar',
  'in the attribute "{0}"': 'im Attribut „{0}“',
  'in a "{0}" URL': 'in einer „{0}“-URL',

  // AngularJS's filters
  '{0} is not a real date. Correct it in the data.':
    '{0} ist kein gültiges Datum. Korrigieren Sie es in den Daten.',
  format: 'Format',
  'time zone': 'Zeitzone',
  'Give the decimals as a whole number from 0 to {0}, as in number:2.':
    'Geben Sie die Nachkommastellen als ganze Zahl von 0 bis {0} an, etwa number:2.',
  'It contains itself, so it cannot be shown as JSON.':
    'Der Wert enthält sich selbst und lässt sich daher nicht als JSON anzeigen.',
  'The data for the locale "{0}" is not registered. A developer can add it with registerLocaleData() from @angular/common.':
    'Die Daten für das Gebietsschema „{0}“ sind nicht registriert. Das Entwicklungsteam kann sie mit registerLocaleData() aus @angular/common hinzufügen.',

  // Tags and blocks
  'Inside a tag, write a name without braces.':
    'Schreiben Sie einen Namen innerhalb eines Tags ohne geschweifte Klammern.',
  'To compare, write "==".': 'Schreiben Sie „==“, um zu vergleichen.',
  'This condition cannot be read. Use ==, !=, <, >, contains, and, or and not, and put text in quotes.':
    'Diese Bedingung ist nicht lesbar. Verwenden Sie ==, !=, <, >, contains, and, or und not, und setzen Sie Text in Anführungszeichen.',
  'Nothing may follow the word in {0}.': 'In {0} darf auf das Wort nichts folgen.',
  'This tag is not complete. Write it as in {0}.':
    'Dieses Tag ist unvollständig. Schreiben Sie es so: {0}.',
  'This is a variable, not a tag. Write {0}.':
    'Das ist eine Variable und kein Tag. Schreiben Sie {0}.',
  "A fixed value beside \"or\" is not compared with anything, so it is always true or always false. Compare each one, as in a == 'x' or a == 'y'.":
    "Ein fester Wert neben „or“ wird mit nichts verglichen und ist daher immer wahr oder immer falsch. Vergleichen Sie jeden Wert einzeln, etwa a == 'x' or a == 'y'.",
  'This pipe gets the result of the whole comparison. Put brackets around the side that it is for, as in a == (b | lowercase).':
    'Diese Pipe erhält das Ergebnis des ganzen Vergleichs. Setzen Sie die Seite, für die sie gedacht ist, in Klammern, etwa a == (b | lowercase).',
  'Blocks are written with tags here: {% if name %}, or {% for item in list %}.':
    'Blöcke werden hier mit Tags geschrieben: {% if name %} oder {% for item in liste %}.',
  'Blocks are written with tags here: {% unless name %}.':
    'Blöcke werden hier mit Tags geschrieben: {% unless name %}.',
  'Blocks are written with tags here. End one with {% endif %} or {% endfor %}.':
    'Blöcke werden hier mit Tags geschrieben. Beenden Sie einen Block mit {% endif %} oder {% endfor %}.',
  'There are no partials here. If your helpdesk offers a shared text, write its variable.':
    'Teilvorlagen gibt es hier nicht. Wenn Ihr Helpdesk einen gemeinsamen Text anbietet, schreiben Sie dessen Variable.',
  'Triple braces are not needed here. Write two.':
    'Drei geschweifte Klammern sind hier nicht nötig. Schreiben Sie zwei.',
  'A tag has one brace on each side, as in {% if name %}.':
    'Ein Tag hat auf jeder Seite eine geschweifte Klammer, etwa {% if name %}.',
  'Blocks are written with tags here. Write {0}.':
    'Blöcke werden hier mit Tags geschrieben. Schreiben Sie {0}.',
  'In this loop the item is called "{0}". Write that in place of "this".':
    'In dieser Schleife heißt der Eintrag „{0}“. Schreiben Sie diesen Namen statt „this“.',
  'Blocks are written with tags here. Write {0}, and "item." before each name of the item.':
    'Blöcke werden hier mit Tags geschrieben. Schreiben Sie {0} und setzen Sie „item.“ vor jedes Feld des Eintrags.',
  'around a list in an attribute': 'um eine Liste in einem Attribut',
  'in a URL': 'in einer URL',
  'in another place than the start of its block':
    'an einer anderen Stelle als der Anfang seines Blocks',
  'A tag cannot stand {0}. Put all tags of a block in ordinary text, or all in one attribute that is no link.':
    'Hier darf kein Tag stehen: {0}. Setzen Sie alle Tags eines Blocks in normalen Text oder alle in dasselbe Attribut, das kein Link ist.',
  'This loop runs across table cells, so repeating it would shift the columns. Put each of its tags in a row of its own.':
    'Diese Schleife reicht über mehrere Tabellenzellen, daher würde jede Wiederholung die Spalten verschieben. Setzen Sie jedes ihrer Tags in eine eigene Tabellenzeile.',
  'One end of this block is inside <{0}>, and the other is not, so the layout may break. Put both inside it, or both outside.':
    'Ein Ende dieses Blocks liegt in <{0}>, das andere nicht. Das kann das Layout beschädigen. Setzen Sie beide Enden hinein oder beide heraus.',
  'Write a tag as {0}.': 'Schreiben Sie ein Tag so: {0}.',
  'There is no tag "{0}". {1}': 'Das Tag „{0}“ gibt es nicht. {1}',
  'This {0} has no {1} before it.': 'Vor diesem {0} steht kein {1}.',
  'This tag is not closed. End it with "%}", or write \\{\\% to show "{%".':
    'Dieses Tag ist nicht geschlossen. Beenden Sie es mit „%}“ oder schreiben Sie \\{\\%, um „{%“ anzuzeigen.',
  'A tag starts with a word such as "if". To show "{%", write \\{\\%.':
    'Ein Tag beginnt mit einem Wort wie „if“. Um „{%“ anzuzeigen, schreiben Sie \\{\\%.',
  'Use {0} or {1}.': 'Verwenden Sie {0} oder {1}.',
  'This {0} is not directly inside {1}.': 'Dieses {0} steht nicht direkt in {1}.',
  'This {0} comes after {1}, which must be the last.':
    'Dieses {0} folgt auf {1}, das aber zuletzt stehen muss.',
  'The {0} inside this block is still open. Put its {1} before this {2}.':
    'Das {0} in diesem Block ist noch offen. Setzen Sie sein {1} vor dieses {2}.',
  'This {0} has no {1}. Add one.': 'Zu diesem {0} fehlt das {1}. Fügen Sie es hinzu.',
  'There are too many blocks inside each other (maxNesting is {0}). Shorten it.':
    'Zu viele Blöcke sind ineinander verschachtelt (maxNesting ist {0}). Kürzen Sie den Textbaustein.',
  'With both "and" and "or", it is not clear which comes first. Add brackets, as in (a and b) or c.':
    'Bei „and“ und „or“ zusammen ist die Reihenfolge unklar. Setzen Sie Klammern, etwa (a and b) or c.',
  "Write list contains 'x' in place of 'x' in list.":
    "Schreiben Sie liste contains 'x' statt 'x' in liste.",
  'A tag cannot use "{0}".': 'Ein Tag kann „{0}“ nicht verwenden.',
  'The snippet takes too many steps ({0} is {1}). Use fewer loops, or shorter lists.':
    'Der Textbaustein braucht zu viele Schritte ({0} ist {1}). Verwenden Sie weniger Schleifen oder kürzere Listen.',
  "\"when\" takes values, as in {% when 'open', 'new' %}. For a condition, use {% if %} and {% elsif %}.":
    "„when“ erwartet Werte, etwa {% when 'offen', 'neu' %}. Für eine Bedingung verwenden Sie {% if %} und {% elsif %}.",
  'Nothing may stand between this tag and its first {% when %}.':
    'Zwischen diesem Tag und seinem ersten {% when %} darf nichts stehen.',
  'A loop uses a whole list. It takes no range, "limit", "offset" or "reversed".':
    'Eine Schleife durchläuft eine ganze Liste. Einen Bereich, „limit“, „offset“ oder „reversed“ gibt es nicht.',
  'That is not a list. Loop over one, such as order.items.':
    'Das ist keine Liste. Verwenden Sie eine Liste, etwa order.items.',
  'A loop cannot take {0}.': 'Dieser Wert passt nicht zu einer Schleife: {0}.',
  'The word "{0}" is reserved. Choose another name for the item.':
    'Das Wort „{0}“ ist reserviert. Wählen Sie einen anderen Namen für den Eintrag.',
  '{0} is {1}, but a loop needs a list.': '{0} ist {1}, aber eine Schleife braucht eine Liste.',
  'There is no "{0}". Use {1}.': '„{0}“ gibt es nicht. Verwenden Sie {1}.',
  'withBlocks needs "{%" for its tags, so withDelimiters cannot use "{0}".':
    'withBlocks braucht „{%“ für seine Tags, daher kann withDelimiters „{0}“ nicht verwenden.',

  // Expressions
  'There is no sum of {0} and {1}. For a later day, write date | addDays:14.':
    'Diese Werte lassen sich nicht addieren: {0} und {1}. Für ein späteres Datum schreiben Sie datum | addDays:14.',
  '"{0}" cannot take {1}.': 'Dieser Wert passt nicht zu „{0}“: {1}.',
  '"+" cannot join {0}.': 'Dieser Wert lässt sich nicht mit „+“ verbinden: {0}.',
  "This condition is always met, because it contains a fixed text that is not compared with anything. Compare each text, as in a == 'x' || a == 'y', or add brackets.":
    "Diese Bedingung ist immer erfüllt, weil sie einen festen Text enthält, der mit nichts verglichen wird. Vergleichen Sie jeden Text einzeln, etwa a == 'x' || a == 'y', oder setzen Sie Klammern.",
  'This prints the number itself, not a numbered value. Write the name of a variable, or the number without braces.':
    'Das gibt die Zahl selbst aus und keinen nummerierten Wert. Schreiben Sie den Namen einer Variablen oder die Zahl ohne geschweifte Klammern.',
  'Two comparisons cannot share a value. Write them apart, as in 1 < n && n < 5.':
    'Zwei Vergleiche können sich keinen Wert teilen. Schreiben Sie sie getrennt, etwa 1 < n && n < 5.',
  'Where the condition is not met, "&&" prints it, as "false" or "0". Write: condition ? \'text\' : \'\'.':
    "Ist die Bedingung nicht erfüllt, gibt „&&“ sie als „false“ oder „0“ aus. Schreiben Sie: bedingung ? 'Text' : ''.",
  'This dash is a minus. Put spaces around it if that is meant. Write a name with a dash as {0}, and a day in quotes.':
    'Dieser Bindestrich ist ein Minus. Falls das gemeint ist, setzen Sie Leerzeichen davor und dahinter. Schreiben Sie einen Namen mit Bindestrich als {0} und ein Datum in Anführungszeichen.',
  'This "-" does not trim spaces here: it is a minus. Remove it.':
    'Dieses „-“ entfernt hier keine Leerzeichen, sondern ist ein Minus. Entfernen Sie es.',
  'An index does not count from the end here, so this is always missing. For the last item, write items[items.length - 1].':
    'Ein Index zählt hier nicht vom Ende her, daher fehlt dieser Wert immer. Für den letzten Eintrag schreiben Sie items[items.length - 1].',
  'This pipe formats only the value after ":". Put brackets around the whole condition.':
    'Diese Pipe formatiert nur den Wert nach „:“. Setzen Sie die ganze Bedingung in Klammern.',
  'This is not a comment here: it prints "true" or "false". Remove it.':
    'Das ist hier kein Kommentar, sondern gibt „true“ oder „false“ aus. Entfernen Sie es.',
  'A link, image or line break cannot stand inside quotes, since it would show whichever text is chosen. Move it out of the placeholder.':
    'Ein Link, ein Bild oder ein Zeilenumbruch darf nicht in Anführungszeichen stehen, da er bei jedem gewählten Text erscheinen würde. Verschieben Sie ihn aus dem Platzhalter heraus.',
  'Formatting inside quotes is not kept there. Format the whole placeholder.':
    'Eine Formatierung innerhalb von Anführungszeichen bleibt dort nicht erhalten. Formatieren Sie den ganzen Platzhalter.',
  'This placeholder cannot be read, and part of it is in italics. If the editor made those of a "*", undo that or write "×".':
    'Dieser Platzhalter ist nicht lesbar, und ein Teil davon ist kursiv. Falls der Editor ein „*“ in Kursivschrift umgewandelt hat, machen Sie das rückgängig oder schreiben Sie „×“.',
  'This condition is always met, because every value passes one of its comparisons. To exclude several values, join the comparisons with "and" (&&).':
    'Diese Bedingung ist immer erfüllt, weil jeder Wert einen ihrer Vergleiche besteht. Um mehrere Werte auszuschließen, verbinden Sie die Vergleiche mit „and“ (&&).',
  'This condition is never met, because no value passes all of its comparisons. To accept several values, join the comparisons with "or" (||).':
    'Diese Bedingung ist nie erfüllt, weil kein Wert alle ihre Vergleiche besteht. Um mehrere Werte zuzulassen, verbinden Sie die Vergleiche mit „or“ (||).',
  'This compares a value with itself, so the result is always the same. Compare it with another value, such as a text in quotes.':
    'Hier wird ein Wert mit sich selbst verglichen, daher ist das Ergebnis immer gleich. Vergleichen Sie ihn mit einem anderen Wert, etwa einem Text in Anführungszeichen.',
  "A number does not start with a zero. If this is a code or a phone number, write it in quotes: '{0}'. Otherwise remove the zero.":
    "Eine Zahl beginnt nicht mit einer Null. Falls das ein Code oder eine Telefonnummer ist, setzen Sie Anführungszeichen: '{0}'. Andernfalls entfernen Sie die Null.",
  'A placeholder inside quotes is not filled in. Join the value to the text with "+", as in \'Code \' + code.':
    "Ein Platzhalter in Anführungszeichen wird nicht ausgefüllt. Verbinden Sie Wert und Text mit „+“, etwa 'Code ' + code.",
  'There is no value for "{0}", so this condition cannot be decided. If it may be missing, test for that first: {1} != blank in a tag, or {2} != \'\' before a "?".':
    "Für „{0}“ gibt es keinen Wert, daher lässt sich diese Bedingung nicht entscheiden. Falls der Wert fehlen darf, prüfen Sie das zuerst: {1} != blank in einem Tag oder {2} != '' vor einem „?“.",

  // Included snippets
  'The included snippets take too many steps ({0} is {1}). Include fewer.':
    'Die eingebundenen Textbausteine brauchen zu viele Schritte ({0} ist {1}). Binden Sie weniger ein.',
  'In its "{0}": {1}': 'Darin, bei „{0}“: {1}',
  'It is a formatted snippet. Use it only in the ordinary text of another formatted (HTML) snippet, in a placeholder of its own and with no pipe.':
    'Der Wert ist ein formatierter Textbaustein. Verwenden Sie ihn nur im normalen Text eines anderen formatierten (HTML-)Textbausteins, in einem eigenen Platzhalter und ohne Pipe.',
  "It is a snippet that needs a placeholder of its own, with no pipe, in a snippet with escape: '{0}'.":
    "Der Wert ist ein Textbaustein, der einen eigenen Platzhalter ohne Pipe braucht, und zwar in einem Textbaustein mit escape: '{0}'.",
  'There are too many snippets inside each other (maxNesting is {0}). Shorten it.':
    'Zu viele Textbausteine sind ineinander verschachtelt (maxNesting ist {0}). Binden Sie weniger ein.',
  'This snippet includes itself, or several include each other in a circle.':
    'Dieser Textbaustein bindet sich selbst ein, oder mehrere binden sich gegenseitig ein.',

  // Pipes
  '"{0}" takes only: {1}. The rest has no effect, so remove it.':
    '„{0}“ kennt nur diese Angaben: {1}. Der Rest hat keine Wirkung. Entfernen Sie ihn.',
  '"{0}" takes no setting. The rest has no effect, so remove it.':
    '„{0}“ kennt keine Angaben. Der Rest hat keine Wirkung. Entfernen Sie ihn.',
  language: 'Sprache',
  '"{0}" needs extra locale data that is not registered. {1}':
    '„{0}“ braucht zusätzliche Daten des Gebietsschemas, die nicht registriert sind. {1}',
  'Write "a" for AM or PM, or put plain words in single quotes.':
    'Schreiben Sie „a“ für AM oder PM, oder setzen Sie normale Wörter in einfache Anführungszeichen.',
  '"{0}" prints the {1} a second time.': '„{0}“ gibt dieses Datumsfeld ein zweites Mal aus: {1}.',
  '"{0}" is not a field here.': '„{0}“ ist hier kein Datumsfeld.',
  '"{0}" is not a field here. A date has no endings such as "5th".':
    '„{0}“ ist hier kein Datumsfeld. Endungen wie in „5ter“ gibt es nicht.',
  '"{0}" is not a field here. Use d, M, y, H and m in any language.':
    '„{0}“ ist hier kein Datumsfeld. Verwenden Sie in jeder Sprache d, M, y, H und m.',
  'Put a word in single quotes, and the format in double ones.':
    'Setzen Sie ein Wort in einfache Anführungszeichen und das Format in doppelte.',
  '"{0}" is not a field here. It is sent as it is. {1}':
    '„{0}“ ist hier kein Datumsfeld und wird unverändert gesendet. {1}',
  'The letters of "{0}" would be read as parts of the date. {1}':
    'Die Buchstaben von „{0}“ würden als Teile des Datums gelesen. {1}',
  '"{0}" is sent as it is. Use d, M, y, H and m in any language.':
    '„{0}“ wird unverändert gesendet. Verwenden Sie in jeder Sprache d, M, y, H und m.',
  '"{0}" is not the field for AM or PM.': '„{0}“ ist nicht das Datumsfeld für AM oder PM.',
  'Write "{0}", not "{1}": the day and the year have small letters.':
    'Schreiben Sie „{0}“ statt „{1}“: Für Tag und Jahr stehen Kleinbuchstaben.',
  era: 'Epoche',
  year: 'Jahr',
  month: 'Monat',
  week: 'Woche',
  'week of the month': 'Woche des Monats',
  day: 'Tag des Monats',
  'day of the year': 'Tag des Jahres',
  weekday: 'Wochentag',
  'half of the day': 'Tageshälfte',
  'time of day': 'Tageszeit',
  hour: 'Stunde',
  minutes: 'Minuten',
  seconds: 'Sekunden',
  fraction: 'Sekundenbruchteil',
  zone: 'Zeitzone',
  '"{0}" is the month, not the minutes.': '„{0}“ steht für den Monat, nicht für die Minuten.',
  'This hour runs from 1 to 12, so 14:00 would read 02:00. Write "{0}", or add "{1}" for AM and PM.':
    'Diese Stunde läuft von 1 bis 12, aus 14:00 würde also 02:00. Schreiben Sie „{0}“ oder ergänzen Sie „{1}“ für AM und PM.',
  '"{0}" is the minutes, not the month.': '„{0}“ steht für die Minuten, nicht für den Monat.',
  '"{0}" is a fraction of a second, and there are no seconds before it.':
    '„{0}“ steht für einen Sekundenbruchteil, aber davor stehen keine Sekunden.',
  'This "{0}" prints AM or PM, and has no hour.':
    'Dieses „{0}“ gibt AM oder PM aus, aber es gibt keine Stunde dazu.',
  'This "{0}" would print the hour again.': 'Dieses „{0}“ würde die Stunde noch einmal ausgeben.',
  '"{0}" is not a date field. Use ones such as %d, %m, %Y, %H and %M.':
    '„{0}“ ist kein Datumsfeld. Verwenden Sie Felder wie %d, %m, %Y, %H und %M.',
  'This format prints no part of the date. Use d, M, y, H and m in any language.':
    'Dieses Format gibt keinen Teil des Datums aus. Verwenden Sie in jeder Sprache d, M, y, H und m.',
  'The format should be: {0}': 'Das Format sollte so lauten: {0}',
  "Write one such as 'd MMMM y, HH:mm'.": "Schreiben Sie ein Format wie 'd. MMMM y, HH:mm'.",
  'This placeholder prints a sign of its own, so the "{0}" beside it is a second one. Remove that.':
    'Dieser Platzhalter gibt selbst ein Zeichen aus, daher ist „{0}“ daneben doppelt. Entfernen Sie es.',
  "{0} Name the currency in the pipe instead, as in currency:'EUR'.":
    "{0} Nennen Sie die Währung stattdessen in der Pipe, etwa currency:'EUR'.",
  'This "+" joins two formatted numbers as text. To get their sum, put one pipe after the sum, as in "a + b | number".':
    'Dieses „+“ verbindet zwei formatierte Zahlen als Text. Für die Summe setzen Sie eine einzige Pipe dahinter, etwa „a + b | number“.',
  'This pipe is outside a placeholder, so it is sent as it is. Write it as in {0}.':
    'Diese Pipe steht außerhalb eines Platzhalters und wird daher unverändert gesendet. Schreiben Sie sie so: {0}.',
  'That is not a number. Remove the pipe to print it as it is.':
    'Das ist keine Zahl. Entfernen Sie die Pipe, um den Wert unverändert auszugeben.',
  'That is not a real date with one meaning. Give it as a Date, or in ISO 8601 as in 2025-03-01.':
    'Das ist kein gültiges, eindeutiges Datum. Übergeben Sie es als Date oder nach ISO 8601, etwa 2025-03-01.',
  'A pipe cannot take {0}.': 'Dieser Wert passt zu keiner Pipe: {0}.',
  "Write the {0} in quotes, as in '{1}'.":
    "Setzen Sie die Angabe „{0}“ in Anführungszeichen, etwa '{1}'.",
  'The {0} is longer than {1} characters. Shorten it.':
    'Die Angabe „{0}“ ist länger als {1} Zeichen. Kürzen Sie sie.',
  'This pipe cannot take {0}.': 'Dieser Wert passt nicht zu dieser Pipe: {0}.',
  "\"{0}\" is not a locale. Write one such as 'de' or 'en-GB'.":
    "„{0}“ ist kein Gebietsschema. Schreiben Sie etwa 'de' oder 'en-GB'.",
  'The language "{0}" is not known here. Check its spelling, or ask a developer to add it with registerLocaleData().':
    'Die Sprache „{0}“ ist hier nicht bekannt. Prüfen Sie die Schreibweise oder bitten Sie das Entwicklungsteam, sie mit registerLocaleData() hinzuzufügen.',
  locale: 'Gebietsschema',
  '"{0}" is not a currency. Write a code such as \'EUR\'.':
    "„{0}“ ist keine Währung. Schreiben Sie einen Code wie 'EUR'.",
  '"{0}" is not a digit format. Write \'1.2-2\' for two decimals.':
    "„{0}“ ist keine gültige Angabe der Stellen. Schreiben Sie '1.2-2' für zwei Nachkommastellen.",
  '"{0}" asks for more than {1} digits. Ask for fewer.':
    '„{0}“ verlangt mehr als {1} Stellen. Geben Sie weniger an.',
  'There is no pipe "{0}". {1}': 'Die Pipe „{0}“ gibt es nicht. {1}',
  'Use one of: {0}.': 'Zur Wahl stehen: {0}.',
  "Give the choices, as in oneOf:'Post':'Courier'.":
    "Geben Sie die Auswahl an, etwa oneOf:'Post':'Kurier'.",
  'The choices do not include {0}.': 'Dieser Wert steht nicht zur Auswahl: {0}.',
  '"{0}" has no "#", but stands for {1} and for {2}. Put "#" in it.':
    '„{0}“ enthält kein „#“, steht aber für {1} und für {2}. Fügen Sie „#“ ein.',
  "Give the forms, as in plural:'# parcel':'# parcels'.":
    "Geben Sie die Formen an, etwa plural:'# Paket':'# Pakete'.",
  'This language needs these forms, in this order: {0}. Use a condition for any other case, such as none.':
    'Diese Sprache braucht diese Formen in dieser Reihenfolge: {0}. Verwenden Sie für jeden anderen Fall, etwa für null, eine Bedingung.',
  zero: 'null',
  one: 'eins',
  two: 'zwei',
  few: 'wenige',
  many: 'viele',
  other: 'sonstige',
  days: 'Tage',
  'Give the number of days, as in addDays:14.':
    'Geben Sie die Anzahl der Tage an, etwa addDays:14.',
  'other date': 'zweites Datum',
  'Give the other date, as in daysUntil:order.due.':
    'Geben Sie das zweite Datum an, etwa daysUntil:order.due.',
  "Write list or list:'or'. The joining word follows the snippet's language.":
    "Schreiben Sie list oder list:'or'. Das Bindewort richtet sich nach der Sprache des Textbausteins.",
  '{0} is not a usable number of days. Write a whole one.':
    '{0} ist keine brauchbare Anzahl von Tagen. Schreiben Sie eine ganze Zahl.',
  'The words that join a list in "{0}" are not known here, and registerLocaleData() has none. Check the spelling, write them in a loop, or ask a developer for a polyfill of Intl.ListFormat.':
    'Die Bindewörter für Listen in „{0}“ sind hier nicht bekannt, und registerLocaleData() enthält keine. Prüfen Sie die Schreibweise, schreiben Sie die Wörter in eine Schleife oder bitten Sie das Entwicklungsteam um ein Polyfill für Intl.ListFormat.',
  '"{0}" would be sent as the currency\'s sign. Write one of: {1}.':
    '„{0}“ würde als Währungszeichen gesendet. Zur Wahl stehen: {1}.',
  digits: 'Stellen',
  code: 'Währungscode',
  display: 'Darstellung',
  'currency display': 'Darstellung der Währung',
  "The digits come third. Write currency:'EUR':'symbol':'1.2-2'.":
    "Die Stellen stehen an dritter Position. Schreiben Sie currency:'EUR':'symbol':'1.2-2'.",
  currency: 'Währung',
  replacement: 'Ersatzwert',
  'What follows the pipe\'s ":" is all one argument. Add brackets, as in (n | default:0) > 1.':
    'Alles nach dem „:“ der Pipe ist eine einzige Angabe. Setzen Sie Klammern, etwa (n | default:0) > 1.',
  '{0} If you mean to calculate the default, write default:(0.1 * total).':
    '{0} Wenn Sie den Ersatzwert berechnen möchten, schreiben Sie default:(0.1 * total).',

  // Values
  'Its markup ends in an open tag, comment or script. The app must close that.':
    'Der HTML-Code des Werts endet in einem offenen HTML-Tag, Kommentar oder Skript. Die Anwendung muss dieses Element schließen.',
  'It is markup, which needs the ordinary text of an HTML snippet and no pipe. A developer can give trustedHtml() a plain text too.':
    'Der Wert ist HTML-Code und braucht den normalen Text eines HTML-Textbausteins, ohne Pipe. Das Entwicklungsteam kann trustedHtml() zusätzlich einen reinen Text übergeben.',
  '{0} (unreadable)': '{0} (nicht lesbar)',
  'a record': 'ein Datensatz',
  markup: 'HTML-Code',
  '{0} (number)': '{0} (Zahl)',
  '{0} (date)': '{0} (Datum)',
  '{0} (boolean)': '{0} (Wahrheitswert)',
  '{0} (text)': '{0} (Text)',
  '{0} (missing)': '{0} (fehlt)',
  'Beside a date, the number {0} would count as milliseconds. For an earlier day, write date | addDays:-7. For the days between two dates, write today | daysUntil:due.':
    'Neben einem Datum würde die Zahl {0} als Millisekunden zählen. Für ein früheres Datum schreiben Sie datum | addDays:-7. Für die Tage zwischen zwei Datumsangaben schreiben Sie today | daysUntil:datum.',
  '{0} looks like a day in digits. The app must give it as a day: 2025-03-05.':
    '{0} sieht aus wie ein Datum in Ziffern. Die Anwendung muss es so übergeben: 2025-03-05.',
  'One date minus another gives milliseconds, not days. For the days between two dates, write today | daysUntil:due.':
    'Ein Datum minus ein anderes ergibt Millisekunden, keine Tage. Für die Tage zwischen zwei Datumsangaben schreiben Sie today | daysUntil:datum.',
  '{0} is not a real date. The app must give it in milliseconds.':
    '{0} ist kein gültiges Datum. Die Anwendung muss es in Millisekunden übergeben.',
  '{0} looks like a time in seconds, but a date needs milliseconds. The app must multiply it by 1000.':
    '{0} sieht aus wie eine Zeit in Sekunden, aber ein Datum braucht Millisekunden. Die Anwendung muss den Wert mit 1000 multiplizieren.',
  "There is no time zone \"{0}\". Write one such as 'America/New_York' or '+0100'.":
    "Die Zeitzone „{0}“ gibt es nicht. Schreiben Sie etwa 'Europe/Berlin' oder '+0100'.",
  "There is no order between {0} and {1}. Compare two plain numbers, two dates such as '2025-03-01', or two texts of one shape.":
    "Diese Werte haben keine Reihenfolge: {0} und {1}. Vergleichen Sie zwei einfache Zahlen, zwei Datumsangaben wie '2025-03-01' oder zwei gleich aufgebaute Texte.",
  '{0} has too many digits to calculate with or to format.':
    '{0} hat zu viele Stellen, um damit zu rechnen oder die Zahl zu formatieren.',
  'The app must pass the value itself.': 'Die Anwendung muss den Wert selbst übergeben.',
  'A comparison cannot take {0}.': 'Dieser Wert lässt sich nicht vergleichen: {0}.',
  'A condition cannot test {0}.': 'Dieser Wert lässt sich nicht in einer Bedingung prüfen: {0}.',
  'a function': 'eine Funktion',
  '"{0}" in {1}': '{1} mit dem Feld „{0}“',
  'the function "{0}"': 'die Funktion „{0}“',
  'a Promise': 'ein Promise',
  'an Observable': 'ein Observable',
  'a form control': 'ein Formularfeld',
  "The app's escapeValue must give a string.":
    'Die Funktion escapeValue der Anwendung muss eine Zeichenkette liefern.',
  'The value of "{0}" could not be filled in. {1}':
    'Der Wert von „{0}“ konnte nicht eingesetzt werden. {1}',
  'There is no value for "{0}".': 'Für „{0}“ gibt es keinen Wert.',

  // Syntax errors
  'A placeholder cannot contain a "//" comment. Remove it.':
    'Ein Platzhalter darf keinen „//“-Kommentar enthalten. Entfernen Sie den Kommentar.',
  'A placeholder cannot assign a value. Remove the "=".':
    'Ein Platzhalter kann keinen Wert zuweisen. Entfernen Sie das „=“.',
  'A number can have only one decimal point. Put text in quotes.':
    'Eine Zahl kann nur einen Dezimalpunkt haben. Setzen Sie Text in Anführungszeichen.',
  'This placeholder is empty. Write a name in it, or remove it.':
    'Dieser Platzhalter ist leer. Schreiben Sie einen Namen hinein oder entfernen Sie ihn.',
  'A name cannot contain an apostrophe. Join names with a dot, as in customer.name.':
    'Ein Name darf keinen Apostroph enthalten. Verbinden Sie Namen mit einem Punkt, etwa customer.name.',
  'Blocks and triple braces are not available. Write just a name.':
    'Blöcke und drei geschweifte Klammern sind nicht verfügbar. Schreiben Sie nur einen Namen.',
  'A name cannot start with a digit. Items are read as in items[0].':
    'Ein Name darf nicht mit einer Ziffer beginnen. Einträge liest man so: items[0].',
  'A name is missing beside a dot. Add it, or remove the dot.':
    'Neben einem Punkt fehlt ein Name. Ergänzen Sie ihn oder entfernen Sie den Punkt.',
  'A name cannot contain a space. Write it as one word, as in firstName.':
    'Ein Name darf kein Leerzeichen enthalten. Schreiben Sie ihn als ein Wort, etwa firstName.',
  'This placeholder cannot be read. Check it for a missing or extra character.':
    'Dieser Platzhalter ist nicht lesbar. Prüfen Sie, ob ein Zeichen fehlt oder zu viel ist.',
  'This placeholder has too many brackets inside each other (maxNesting is {0}). Shorten it.':
    'In diesem Platzhalter sind zu viele Klammern verschachtelt (maxNesting ist {0}). Kürzen Sie ihn.',
  'A quote is opened but not closed. Close it, or remove it.':
    'Ein Anführungszeichen wird geöffnet, aber nicht geschlossen. Schließen oder entfernen Sie es.',
  'A tag cannot contain a "//" comment. Remove it.':
    'Ein Tag darf keinen „//“-Kommentar enthalten. Entfernen Sie den Kommentar.',
  'This tag is empty. Write a name in it, or remove it.':
    'Dieses Tag ist leer. Schreiben Sie einen Namen hinein oder entfernen Sie es.',
  'This tag cannot be read. Check it for a missing or extra character.':
    'Dieses Tag ist nicht lesbar. Prüfen Sie, ob ein Zeichen fehlt oder zu viel ist.',
  'This tag has too many brackets inside each other (maxNesting is {0}). Shorten it.':
    'In diesem Tag sind zu viele Klammern verschachtelt (maxNesting ist {0}). Kürzen Sie es.',
  'The language "{0}" is not known here. Check its spelling, or ask a developer for registerLocaleData() and withPipes(standardPipes).':
    'Die Sprache „{0}“ ist hier nicht bekannt. Prüfen Sie die Schreibweise oder bitten Sie das Entwicklungsteam um registerLocaleData() und withPipes(standardPipes).',
  'It is a SafeValue. The app must pass text, or use trustedHtml().':
    'Der Wert ist ein SafeValue. Die Anwendung muss Text übergeben oder trustedHtml() verwenden.',
};
