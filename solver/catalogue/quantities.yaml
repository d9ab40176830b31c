length: {label: {uk: Довжина, en: Length}, symbol: l, unit: m}
diameter: {label: {uk: Діаметр, en: Diameter}, symbol: d, unit: m}
radius: {label: {uk: Радіус, en: Radius}, symbol: r, unit: m}
width: {label: {uk: Ширина, en: Width}, symbol: b, unit: m}
height: {label: {uk: Висота, en: Height}, symbol: h, unit: m}
depth: {label: {uk: Глибина, en: Depth}, symbol: h, unit: m}
distance: {label: {uk: Відстань, en: Distance}, symbol: x, unit: m}
thickness: {label: {uk: Товщина, en: Thickness}, symbol: δ, unit: m}
roughness: {label: {uk: Еквівалентна шорсткість, en: Equivalent roughness}, symbol: k_e, unit: mm}
head: {label: {uk: Напір, en: Head}, symbol: H, unit: m}
head_loss: {label: {uk: Втрати напору, en: Head loss}, symbol: h_w, unit: m}
velocity_head: {label: {uk: Швидкісний напір, en: Velocity head}, symbol: h_v, unit: m}
area: {label: {uk: Площа, en: Area}, symbol: A, unit: m^2}
volume: {label: {uk: Об’єм, en: Volume}, symbol: V, unit: m^3}
angle: {label: {uk: Кут, en: Angle}, symbol: α, unit: deg}
time: {label: {uk: Час, en: Time}, symbol: τ, unit: s}
mass: {label: {uk: Маса, en: Mass}, symbol: m, unit: kg}
velocity: {label: {uk: Швидкість, en: Velocity}, symbol: v, unit: m/s}
mean_velocity: {label: {uk: Середня швидкість, en: Mean velocity}, symbol: v, unit: m/s}
wave_speed: {label: {uk: Швидкість ударної хвилі, en: Speed of the pressure wave}, symbol: c, unit: m/s}
sound_speed: {label: {uk: Швидкість звуку, en: Speed of sound}, symbol: a, unit: m/s}
acceleration: {label: {uk: Прискорення, en: Acceleration}, symbol: a, unit: m/s^2}
gravity: {label: {uk: Прискорення вільного падіння, en: Acceleration of gravity}, symbol: g, unit: m/s^2}
flow: {label: {uk: Об’ємна витрата, en: Volume flow rate}, symbol: Q, unit: m^3/s}
mass_flow: {label: {uk: Масова витрата, en: Mass flow rate}, symbol: G, unit: kg/s}
density: {label: {uk: Густина, en: Density}, symbol: ρ, unit: kg/m^3}
specific_weight: {label: {uk: Питома вага, en: Specific weight}, symbol: γ, unit: N/m^3}
kinematic_viscosity: {label: {uk: Кінематична в’язкість, en: Kinematic viscosity}, symbol: ν, unit: m^2/s}
dynamic_viscosity: {label: {uk: Динамічна в’язкість, en: Dynamic viscosity}, symbol: μ, unit: Pa*s}
compressibility: {label: {uk: Коефіцієнт об’ємного стиснення, en: Compressibility}, symbol: β_p, unit: 1/Pa}
thermal_expansion: {label: {uk: Коефіцієнт температурного розширення, en: Coefficient of thermal expansion}, symbol: β_t, unit: 1/K}
modulus: {label: {uk: Модуль пружності, en: Modulus of elasticity}, symbol: E, unit: Pa}
pressure: {label: {uk: Тиск, en: Pressure}, symbol: p, unit: Pa}
gauge_pressure: {label: {uk: Надлишковий тиск, en: Gauge pressure}, symbol: p, unit: Pa}
absolute_pressure: {label: {uk: Абсолютний тиск, en: Absolute pressure}, symbol: p, unit: Pa}
atmospheric_pressure: {label: {uk: Атмосферний тиск, en: Atmospheric pressure}, symbol: p_a, unit: Pa}
vacuum: {label: {uk: Вакуумметричний тиск, en: Vacuum}, symbol: p_v, unit: Pa}
pressure_difference: {label: {uk: Перепад тиску, en: Pressure difference}, symbol: Δp, unit: Pa}
pressure_loss: {label: {uk: Втрати тиску, en: Pressure loss}, symbol: Δp, unit: Pa}
force: {label: {uk: Сила, en: Force}, symbol: F, unit: N}
torque: {label: {uk: Момент сили, en: Torque}, symbol: M, unit: N*m}
energy: {label: {uk: Енергія, en: Energy}, symbol: E, unit: J}
power: {label: {uk: Потужність, en: Power}, symbol: N, unit: W}
efficiency: {label: {uk: Коефіцієнт корисної дії, en: Efficiency}, symbol: η, unit: 1}
rotation_speed: {label: {uk: Частота обертання, en: Speed of rotation}, symbol: n, unit: rpm}
temperature: {label: {uk: Температура, en: Temperature}, symbol: t, unit: degC}
absolute_temperature: {label: {uk: Абсолютна температура, en: Absolute temperature}, symbol: T, unit: K}
temperature_difference: {label: {uk: Зміна температури, en: Change of temperature}, symbol: Δt, unit: dK}
gas_constant: {label: {uk: Газова стала, en: Gas constant}, symbol: R, unit: J/(kg*K)}
adiabatic_index: {label: {uk: Показник адіабати, en: Ratio of specific heats}, symbol: k, unit: 1}
mach_number: {label: {uk: Число Маха, en: Mach number}, symbol: M, unit: 1}
reynolds_number: {label: {uk: Число Рейнольдса, en: Reynolds number}, symbol: Re, unit: 1}
friction_factor: {label: {uk: Коефіцієнт гідравлічного тертя, en: Friction factor}, symbol: λ, unit: 1}
loss_coefficient: {label: {uk: Коефіцієнт місцевих опорів, en: Local loss coefficient}, symbol: ζ, unit: 1}
discharge_coefficient: {label: {uk: Коефіцієнт витрати, en: Discharge coefficient}, symbol: μ, unit: 1}
velocity_coefficient: {label: {uk: Коефіцієнт швидкості, en: Velocity coefficient}, symbol: φ, unit: 1}
slope: {label: {uk: Похил, en: Slope}, symbol: i, unit: 1}
ratio: {label: {uk: Відношення, en: Ratio}, symbol: n, unit: 1}
flow_regime:
  label: {uk: Режим течії, en: Flow regime}
  symbol: {uk: режим, en: regime}
  options:
    laminar: {label: {uk: ламінарний, en: laminar}}
    turbulent: {label: {uk: турбулентний, en: turbulent}}
yes_or_no:
  label: {uk: Відповідь, en: Answer}
  symbol: {uk: відповідь, en: answer}
  options:
    "yes": {label: {uk: так, en: "yes"}, value: 1}
    "no": {label: {uk: ні, en: "no"}, value: 0}
