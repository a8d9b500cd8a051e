import inspect

from motionref import Reference


def test_the_signature_of_every_method_can_be_inspected():
    methods = inspect.getmembers(Reference, inspect.isfunction)
    assert len(methods) > 10
    assert all("self" in inspect.signature(method).parameters for _, method in methods)
