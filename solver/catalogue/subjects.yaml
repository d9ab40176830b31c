combined: {uk: "Комплексні розрахунки", en: "Combined calculations"}
properties: {uk: "Властивості рідин", en: "Properties of liquids"}
hydrostatics: {uk: "Гідростатика", en: "Hydrostatics"}
kinematics: {uk: "Кінематика рідини", en: "Kinematics"}
similarity: {uk: "Баланси та подібність", en: "Balances and similarity"}
bernoulli: {uk: "Рівняння Бернуллі та прості трубопроводи", en: "Bernoulli’s equation and simple pipelines"}
friction: {uk: "Режими течії та втрати на тертя", en: "Flow regimes and friction"}
local_losses: {uk: "Місцеві втрати", en: "Local losses"}
pipe_systems: {uk: "Складні трубопроводи", en: "Pipe systems"}
water_hammer: {uk: "Гідравлічний удар", en: "Water hammer"}
orifices: {uk: "Витікання через отвори й насадки", en: "Orifices and nozzles"}
gas_flow: {uk: "Одновимірні течії газу", en: "One-dimensional gas flow"}
boundary_layer: {uk: "Примежовий шар", en: "Boundary layer"}
jets: {uk: "Затоплені струмини", en: "Submerged jets"}
particles: {uk: "Зернисті шари", en: "Granular beds"}
machines: {uk: "Насоси, вентилятори й компресори", en: "Pumps, fans and compressors"}
waterworks: {uk: "Гідротехнічні споруди", en: "Waterworks"}
