from grading.rosters.names import name_key, sort_key


def test_ukrainian_order():
    names = "Гнатюк Гуменюк Ґава Ґудзь Дяк Ейсмонт Євтух Жук Ива Іваненко Їва Йосип Марко Марьов Мар'ян Яр Émile Fox"
    by_code_point = sorted(names.split())
    assert sorted(by_code_point, key=sort_key) == names.split()


def test_the_family_name_decides_before_the_given_names():
    assert sort_key("Бойко", "Яна") < sort_key("Бойко-Їжак", "Анна") < sort_key("Бойкова", "Анна")


def test_spellings_of_one_name_agree():
    assert name_key(" МАР’ЯНА  І\u0308жак") == name_key("Марʼяна Їжак") == "мар'яна їжак"
