statement:
  uk: |
    Витрата невідома, тому спершу знайдіть швидкість і число Рейнольдса так, ніби течія ламінарна. Якщо вийде $Re >= 2300$,
    розв’яжіть задачу заново для турбулентної течії й залиште цей результат, навіть коли нове число Рейнольдса виявиться
    меншим за 2300. У такому перехідному випадку зараховується й ламінарний розв’язок.
  en: |
    The flow rate is unknown, so first find the velocity and the Reynolds number as if the flow were laminar. If that gives
    $Re >= 2300$, solve again for turbulent flow and keep the result, even if its own Reynolds number falls below 2300. In
    such a borderline case the laminar solution is accepted too.
