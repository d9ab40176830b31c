FROM python:3.12-slim

ENV PYTHONUNBUFFERED=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 HYDROMARK_DATA_DIR=/data
ENV HYDROMARK_IN_CONTAINER=1

# For names in other scripts in PDFs.
RUN apt-get update && apt-get install -y --no-install-recommends fonts-noto-core fonts-wqy-microhei \
    && rm -r /var/lib/apt/lists

COPY requirements.txt /src/
RUN pip install --require-hashes -r /src/requirements.txt

COPY . /src
# The first start compiles the translations, which the site's own user could not write into the package.
RUN pip install --no-deps /src && rm -r /src \
    && hydromark check && rm -r /data \
    && useradd --create-home hydromark && install -d -o hydromark -m 700 /data

USER hydromark
WORKDIR /data
EXPOSE 8000
CMD ["gunicorn", "--config", "python:hydro_site.gunicorn"]
