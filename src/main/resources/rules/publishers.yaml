# What Ajusta knows of publishers' wording and of usual magnitudes. It suggests and doubts; an administrator decides.

# Patterns are sought in a found series' label, in lower case and without accents. $1 and $2 are the pattern's groups.
keywords:
  - {label: 'ultra.low sulph?ur diesel maximum price|prix maximum pour le carburant diesel a tres faible', series: nb-diesel, factor: 0.01}
  - {label: 'regular unleaded maximum price|prix maximum pour l.essence ordinaire', series: nb-gasoline, factor: 0.01}
  - {label: '^(?:(?:index|indice) i[ -]?|i[ -])2021\b(?! ?\+)', series: be-i2021}
  - {label: '^(?:index|indice) i(?![ -]?2021| ?\+)(?: |$)', series: be-i}
  - {label: '(?:< ?|moins de |minder dan )10 (?:werklieden|ouvriers)(?!.*\b[b-d]$)', series: be-wage-construction-under-10}
  - {label: '\b10 ?(?:-|a|tot) ?20 (?:werklieden|ouvriers)(?!.*\b[b-d]$)', series: be-wage-construction-10-20}
  - {label: '(?:> ?|plus de |meer dan )20 (?:werklieden|ouvriers)(?!.*\b[b-d]$)', series: be-wage-construction-over-20}
  - {label: '\btp[ .-]?(\d{3})(?:[ -]?(bis|ter))?\b', series: 'be-tp-$1$2'}
  - {label: '\bnace[ -]?(\d\d)\.?(\d\d)\b', series: 'be-nace-$1$2'}

# A key made only of these words could come from any publisher.
commonWords: [value, values, valeur, valeurs, waarde, obs, index, indice, indices, price, prices, prix, prijs, cost, cout,
  total, mean, average, moyen, moyenne, monthly, mensuel, mensuelle, weekly, hebdomadaire, series, serie, data, column, colonne,
  sheet, feuille, feuil, blad, amount, montant, rate, taux, cents, litre, per, par, the, des, diesel, fuel, carburant, wage, salaire]

# By series id, or else by unit. Wide enough for any real value, narrow enough to catch a factor of 100.
usual:
  "$/L": {least: 0.1, most: 10}
  "€/L": {least: 0.1, most: 10}
  "€/h": {least: 2, most: 500}
  be-i: {least: 50, most: 100000}
  be-i2021: {least: 20, most: 1000}
  be-nace-2451: {least: 10, most: 1000}
  be-nace-2220: {least: 10, most: 1000}

# The month that the publisher now sets at 100. Exactly 100 in that month betrays the newer base in a file that names none.
newerBases:
  ca-rebar: 2020-01
  ca-hot-rolled-steel: 2020-01
