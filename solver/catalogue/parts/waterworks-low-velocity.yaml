statement:
  uk: |
    Якщо швидкість у трубі менша за 1,2 м/с, втрати по довжині множать на поправку $theta$ з таблиці. Коли витрата невідома,
    уточнюйте її разом із поправкою, доки не перестане змінюватися четверта значуща цифра.
  en: |
    Where the velocity in a pipe is below 1.2 m/s, multiply its friction loss by the correction $theta$ from the table. If the flow
    is the unknown, refine it together with the correction until its fourth significant figure stops changing.

definitions:
  tabulated_velocity(Q, d):
    formula: min(max(abs(mean_velocity(Q, d)), 0.2[m/s]), 1.2[m/s])
    symbol: V_θ
    unit: m/s
  correction(Q, d): lookup(low_velocity.theta, tabulated_velocity(Q, d))
  flow_under(H, S, d): "root(q, correction(q, d)*S*q^2 == H, 0, 2*sqrt(H/S))"
