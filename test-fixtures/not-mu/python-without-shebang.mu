def greeting(names=[]):
    return "Hello " + ", ".join(names)

print(greeting())
