# The series that the clauses name. An installation copies what it lacks at start-up; administrators edit their copy.
series:
  - id: qc-diesel-rack
    en: "Quebec diesel, minimum rack price"
    fr: "Diesel au Québec, prix minimal à la rampe de chargement"
    kind: weekly-mean
    unit: "$/L"
    publisher: "Régie de l’énergie du Québec"
    delay: 1
  - id: qc-trucking-diesel
    en: "Quebec diesel for trucking tariffs"
    fr: "Diesel des tarifs de camionnage du Québec"
    kind: monthly
    unit: "$/L"
    publisher: "Régie de l’énergie du Québec"
    delay: 1
  - id: ca-rebar
    en: "Concrete reinforcing bars, not fabricated"
    fr: "Barres d’armature pour le béton, non travaillées"
    kind: monthly
    unit: "2008-01 = 119.8"
    publisher: "Statistique Canada / Statistics Canada"
    delay: 2
    base: {month: 2008-01, value: 119.8}
  - id: ca-hot-rolled-steel
    en: "Hot-rolled carbon steel sheet, strip and plate"
    fr: "Feuilles, feuillards et tôles d’acier ordinaire, laminés à chaud"
    kind: monthly
    unit: "2008-01 = 114.2"
    publisher: "Statistique Canada / Statistics Canada"
    delay: 2
    base: {month: 2008-01, value: 114.2}
  - id: nb-diesel
    en: "New Brunswick diesel, maximum price"
    fr: "Diesel au Nouveau-Brunswick, prix maximal"
    kind: daily-mean
    unit: "$/L"
    publisher: "CESPNB / NBEUB"
    delay: 1
  - id: nb-gasoline
    en: "New Brunswick regular gasoline, maximum price"
    fr: "Essence ordinaire au Nouveau-Brunswick, prix maximal"
    kind: daily-mean
    unit: "$/L"
    publisher: "CESPNB / NBEUB"
    delay: 1
  - id: be-wage-construction
    en: "Construction wage, category A"
    fr: "Salaire de la construction, catégorie A"
    kind: in-force-quarter
    unit: "€/h"
    publisher: "SPF Économie"
    delay: 1
  - id: be-wage-construction-under-10
    en: "Construction wage, category A, under 10 workers"
    fr: "Salaire de la construction, catégorie A, moins de 10 ouvriers"
    kind: in-force-quarter
    unit: "€/h"
    publisher: "SPF Économie"
    delay: 1
  - id: be-wage-construction-10-20
    en: "Construction wage, category A, 10 to 20 workers"
    fr: "Salaire de la construction, catégorie A, de 10 à 20 ouvriers"
    kind: in-force-quarter
    unit: "€/h"
    publisher: "SPF Économie"
    delay: 1
  - id: be-wage-construction-over-20
    en: "Construction wage, category A, over 20 workers"
    fr: "Salaire de la construction, catégorie A, plus de 20 ouvriers"
    kind: in-force-quarter
    unit: "€/h"
    publisher: "SPF Économie"
    delay: 1
  - id: be-wage-metal
    en: "Metal, mechanical and electrical trades wage"
    fr: "Salaire des constructions métalliques, mécaniques et électriques"
    kind: in-force-year
    unit: "€/h"
    publisher: "Agoria"
    delay: 1
  - id: be-i
    en: "Materials index I"
    fr: "Indice I des matériaux"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2022-12
  - id: be-i2021
    en: "Materials index I-2021"
    fr: "Indice I-2021 des matériaux"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
  - id: be-nace-2451
    en: "NACE 24.51 Iron casting"
    fr: "NACE 24.51 Fonderie de fonte"
    kind: monthly
    unit: ""
    publisher: "Statbel"
    delay: 2
  - id: be-nace-2220
    en: "NACE 22.20 Plastic products"
    fr: "NACE 22.20 Produits en plastique"
    kind: monthly
    unit: ""
    publisher: "Statbel"
    delay: 2
  - id: be-inox-304
    en: "Stainless steel 304, cold-rolled sheet"
    fr: "Tôles inox AISI 304 laminées à froid"
    kind: monthly
    unit: ""
    publisher: "Agoria"
    delay: 2
    last: 2024-03
  - id: be-tp-119
    en: "TP 119 Limestone 7/14"
    fr: "TP 119 Calcaire 7/14"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100}
  - id: be-tp-549
    en: "TP 549 Road diesel"
    fr: "TP 549 Gasoil routier"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100}
  - id: be-tp-550
    en: "TP 550 Off-road diesel"
    fr: "TP 550 Gasoil non routier"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100}
  - id: be-tp-564
    en: "TP 564 Bitumen"
    fr: "TP 564 Bitume"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100}
  - id: be-tp-205
    en: "TP 205 Cold-rolled thin sheet, 1 mm"
    fr: "TP 205 Tôles minces laminées à froid, 1 mm"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-210
    en: "TP 210 Sections, AE 355 D"
    fr: "TP 210 Profilés, AE 355 D"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-211
    en: "TP 211 Merchant bars, AE 355 C"
    fr: "TP 211 Aciers marchands, AE 355 C"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-212
    en: "TP 212 Heavy plate, AE 355 D"
    fr: "TP 212 Tôles fortes, AE 355 D"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-213
    en: "TP 213 Sections, AE 235 C"
    fr: "TP 213 Profilés, AE 235 C"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-215
    en: "TP 215 Heavy plate, AE 235 A"
    fr: "TP 215 Tôles fortes, AE 235 A"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-216
    en: "TP 216 Medium plate, A 320"
    fr: "TP 216 Tôles moyennes, A 320"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-217
    en: "TP 217 Sections, AE 235 A"
    fr: "TP 217 Profilés, AE 235 A"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-219
    en: "TP 219 Merchant bars, AE 235 A"
    fr: "TP 219 Aciers marchands, AE 235 A"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-220
    en: "TP 220 Heavy plate, A 320"
    fr: "TP 220 Tôles fortes, A 320"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-221
    en: "TP 221 Hot-rolled thin sheet, 1.50 mm"
    fr: "TP 221 Tôles minces laminées à chaud, 1,50 mm"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-222
    en: "TP 222 Hot-rolled thin sheet, 2 mm"
    fr: "TP 222 Tôles minces laminées à chaud, 2 mm"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-223
    en: "TP 223 Hot-rolled thin sheet, 2.75 mm"
    fr: "TP 223 Tôles minces laminées à chaud, 2,75 mm"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-260
    en: "TP 260 Electrolytic copper"
    fr: "TP 260 Cuivre électrolytique"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-261
    en: "TP 261 Rolled zinc"
    fr: "TP 261 Zinc laminé"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-262
    en: "TP 262 Aluminium sheet, alloy 1050"
    fr: "TP 262 Tôles d’aluminium, alliage 1050"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-671
    en: "TP 671 Unsaturated polyester resin"
    fr: "TP 671 Résine polyester non saturée"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-672
    en: "TP 672 PVC"
    fr: "TP 672 Chlorure de polyvinyle (PVC)"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-673
    en: "TP 673 Low-density polyethylene"
    fr: "TP 673 Polyéthylène basse densité"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-674
    en: "TP 674 High-density polyethylene"
    fr: "TP 674 Polyéthylène haute densité"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-675
    en: "TP 675 High-density polyethylene for pipes"
    fr: "TP 675 Polyéthylène haute densité pour tuyaux"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
    last: 2023-12
  - id: be-tp-230
    en: "TP 230 Steel, merchant bars"
    fr: "TP 230 Acier, aciers marchands"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-231
    en: "TP 231 Steel, H beams"
    fr: "TP 231 Acier, poutrelles H"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-232
    en: "TP 232 Steel, plate"
    fr: "TP 232 Acier, tôles"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-233
    en: "TP 233 Steel, hot-rolled coil"
    fr: "TP 233 Acier, bobines laminées à chaud"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-234
    en: "TP 234 Steel, cold-rolled coil"
    fr: "TP 234 Acier, bobines laminées à froid"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-235
    en: "TP 235 Steel, galvanised"
    fr: "TP 235 Acier galvanisé"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-236
    en: "TP 236 Stainless steel 304, cold-rolled coil"
    fr: "TP 236 Inox 304, bobines laminées à froid"
    kind: monthly
    unit: ""
    publisher: "SPF Économie"
    delay: 2
  - id: be-tp-260bis
    en: "TP 260 bis Unwrought copper"
    fr: "TP 260 bis Cuivre brut"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-261bis
    en: "TP 261 bis Unwrought zinc"
    fr: "TP 261 bis Zinc brut"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-262bis
    en: "TP 262 bis Unwrought aluminium"
    fr: "TP 262 bis Aluminium brut"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-262ter
    en: "TP 262 ter Aluminium sheet"
    fr: "TP 262 ter Tôles d’aluminium"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-263
    en: "TP 263 Unwrought nickel"
    fr: "TP 263 Nickel brut"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-680
    en: "TP 680 PVC pipe"
    fr: "TP 680 PVC, tuyaux"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-681
    en: "TP 681 LDPE film"
    fr: "TP 681 PELD, film"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-683
    en: "TP 683 HDPE, injection moulding"
    fr: "TP 683 PEHD, moulage par injection"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}
  - id: be-tp-684
    en: "TP 684 Polypropylene"
    fr: "TP 684 Polypropylène"
    kind: monthly
    unit: "2023-12 = 100"
    publisher: "SPF Économie"
    delay: 2
    base: {month: 2023-12, value: 100, byDefinition: true}

# SWDE, article 38/7: the conversion table of SPF Économie, and sections (3) and (4).
links:
  - {series: be-tp-205, successor: be-tp-234, month: 2023-12}
  - {series: be-tp-210, successor: be-tp-231, month: 2023-12}
  - {series: be-tp-211, successor: be-tp-230, month: 2023-12}
  - {series: be-tp-212, successor: be-tp-232, month: 2023-12}
  - {series: be-tp-213, successor: be-tp-231, month: 2023-12}
  - {series: be-tp-215, successor: be-tp-232, month: 2023-12}
  - {series: be-tp-216, successor: be-tp-232, month: 2023-12}
  - {series: be-tp-217, successor: be-tp-231, month: 2023-12}
  - {series: be-tp-219, successor: be-tp-230, month: 2023-12}
  - {series: be-tp-220, successor: be-tp-232, month: 2023-12}
  - {series: be-tp-221, successor: be-tp-233, month: 2023-12}
  - {series: be-tp-222, successor: be-tp-233, month: 2023-12}
  - {series: be-tp-223, successor: be-tp-233, month: 2023-12}
  - {series: be-tp-260, successor: be-tp-260bis, month: 2023-12}
  - {series: be-tp-261, successor: be-tp-261bis, month: 2023-12}
  - {series: be-tp-262, successor: be-tp-262ter, month: 2023-12}
  - {series: be-tp-671, successor: be-nace-2220, month: 2023-12}
  - {series: be-tp-672, successor: be-tp-680, month: 2023-12}
  - {series: be-tp-673, successor: be-tp-681, month: 2023-12}
  - {series: be-tp-674, successor: be-tp-683, month: 2023-12}
  - {series: be-tp-675, successor: be-tp-683, month: 2023-12}
  - {series: be-inox-304, successor: be-tp-236, month: 2024-03}

# The tables at the head of the ministry's fuel adjustment notices for its trucking tariffs.
tariffs:
  - {schedule: qc-trucking-bulk, from: 2021-05, to: 2021-12, referencePrice: 0.917, fuelShare: 25.07}
  - {schedule: qc-trucking-bulk, from: 2022-01, to: 2022-12, referencePrice: 1.142, fuelShare: 28.97}
  - {schedule: qc-trucking-winter, from: 2021-05, to: 2022-04, referencePrice: 0.917, fuelShare: 21.94}
