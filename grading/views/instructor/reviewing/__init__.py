"""Looking at students' work: a group's progress, one student, one work, and signs of copying."""
