title: {uk: Показники адіабати й газові сталі, en: Ratios of specific heats and gas constants}
source:
  uk: Загальноприйняті довідкові значення
  en: Standard reference values
columns:
  gas: {label: {uk: Газ, en: Gas}}
  k: {label: {uk: Показник адіабати, en: Ratio of specific heats}, symbol: k}
  R: {label: {uk: Газова стала, en: Gas constant}, symbol: R, unit: J/(kg*K)}
names:
  air: {uk: Повітря, en: Air}
  nitrogen: {uk: Азот, en: Nitrogen}
  carbon_monoxide: {uk: Оксид вуглецю, en: Carbon monoxide}
  oxygen: {uk: Кисень, en: Oxygen}
  carbon_dioxide: {uk: Діоксид вуглецю, en: Carbon dioxide}
  helium: {uk: Гелій, en: Helium}
  methane: {uk: Метан, en: Methane}
  propane: {uk: Пропан, en: Propane}
rows:
  - [air, 1.4, 287]
  - [nitrogen, 1.4, 296.8]
  - [carbon_monoxide, 1.4, 296.8]
  - [oxygen, 1.4, 259.8]
  - [carbon_dioxide, 1.3, 188.9]
  - [helium, 1.667, 2077]
  - [methane, 1.31, 518.3]
  - [propane, 1.13, 188.6]
