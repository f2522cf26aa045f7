import os

# A first call is to compile its kernels, so that the calls after it are the ones that count.
os.environ["FASTRSK_INTERPRET"] = "0"
