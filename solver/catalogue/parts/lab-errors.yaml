# The worksheet supplies the table `repeat` with three readings `x`, the instrument error `D`, and the unit of the steps.
statement:
  uk: |
    **Оцінка похибки.** Одну з величин вимірюють тричі за однакових умов. Знайдіть середнє арифметичне цих показів і середнє
    квадратичне відхилення окремого показу (суму квадратів відхилень ділять на $n - 1$, де $n$ — кількість показів).
    Запишіть два інтервали: середнє ± похибка
    приладу ({D}) і середнє ± середнє квадратичне відхилення. В інших розрахунках повторні покази не використовують.

    Покази записуйте в одиницях приладу, а результати — в одиницях СІ.
  en: |
    **Error analysis.** One quantity is read three times under the same conditions. Find the mean of these readings and the
    standard deviation of one reading (divide the sum of squared deviations by $n - 1$, where $n$ is the number of readings).
    Give two intervals: the mean ± the error
    of the instrument ({D}), and the mean ± the standard deviation. The repeated readings enter no other calculation.

    Write readings in the units of the instrument, and results in SI units.

definitions:
  standard(x): x  # A worksheet whose dial has a conventional unit redefines this as the reading by the standard factor.
  spread(x1, x2, x3): sqrt(((x1 - err_mean)^2 + (x2 - err_mean)^2 + (x3 - err_mean)^2)/(3 - 1))

steps:
  err_mean:
    label: {uk: Середнє арифметичне показів, en: Mean of the readings}
    symbol: {uk: x_сер, en: x_mean}
    formula: mean(repeat.x)
    also: [standard(mean(repeat.x))]
    figures: 3
  err_sd:
    label: {uk: Середнє квадратичне відхилення окремого показу, en: Standard deviation of one reading}
    symbol: σ
    formula: spread(repeat.1.x, repeat.2.x, repeat.3.x)
    also:
      - stdev(repeat.x)
      - standard(stdev(repeat.x))
      - spread(standard(repeat.1.x), standard(repeat.2.x), standard(repeat.3.x))
    figures: 1
    slips:
      - formula: stdev(repeat.x)*sqrt(2/3)
        hint:
          uk: Суму квадратів відхилень ділять не на кількість показів, а на число, на одиницю менше.
          en: Divide the sum of squared deviations by one less than the number of readings.
      - formula: stdev(repeat.x)/sqrt(3)
        hint:
          uk: Це відхилення середнього, а потрібне відхилення окремого показу.
          en: This is the deviation of the mean, but that of one reading is wanted.
  err_inst_lo:
    label: {uk: Нижня межа інтервалу за похибкою приладу, en: Lower end of the interval from the instrument’s error}
    symbol: {uk: "x_Δ,н", en: "x_Δ,lo"}
    formula: err_mean - D
    also: [err_mean - standard(D)]
    figures: 3
  err_inst_hi:
    label: {uk: Верхня межа інтервалу за похибкою приладу, en: Upper end of the interval from the instrument’s error}
    symbol: {uk: "x_Δ,в", en: "x_Δ,hi"}
    formula: err_mean + D
    also: [err_mean + standard(D)]
    figures: 3
  err_sd_lo:
    label: {uk: Нижня межа інтервалу за розкидом показів, en: Lower end of the interval from the scatter}
    symbol: {uk: "x_σ,н", en: "x_σ,lo"}
    formula: err_mean - err_sd
    figures: 3
  err_sd_hi:
    label: {uk: Верхня межа інтервалу за розкидом показів, en: Upper end of the interval from the scatter}
    symbol: {uk: "x_σ,в", en: "x_σ,hi"}
    formula: err_mean + err_sd
    figures: 3
